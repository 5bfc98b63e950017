// A table in the paper's layout, with a z row, or with the rows Cj, Zj and Cj − Zj.
import { clsx } from "clsx";
import type { ComponentChildren, VNode } from "preact";
import { Name, Num } from "../parts/maths.tsx";
import { type Columns, hasFixedColumns, WindowedTable } from "../parts/windowed-table.tsx";
import type { Frame, Marks } from "../worker/frame.ts";
import { cellsOfRow, gridOf, ZJ_ROW } from "./grid.ts";
import {
  Candidate,
  ColumnRatio,
  ColumnRatiosLabel,
  Entry,
  gridRole,
  PrincipalLabel,
  rowClass,
  RowRatio,
  type TableProps,
} from "./table-parts.tsx";

/** The parts of one line of the table, in no order yet. */
interface Line {
  label: VNode;
  /** The basic variable's cost, or the entry under z. */
  lead: VNode;
  side: VNode;
  variables: ComponentChildren;
  ratio: VNode;
}

const NO_LEAD = <td class="lead" />;
const NO_MORE = { side: <td class="b" />, ratio: <td class="ratio" /> };

export function Tableau(props: TableProps): VNode {
  const { frame, marks, picking, blank } = props;
  const { layout, columns: names, cj } = frame;
  const { rows } = gridOf(frame);
  const compact = hasFixedColumns(names.length - 1);
  const arranged = ({ label, lead, side, variables, ratio }: Line): ComponentChildren =>
    layout === "paper"
      ? [label, side, variables, ratio]
      : [cj ? [lead, label] : [label, lead], variables, side, ratio];

  const line = (row: number, columns: Columns): Line => {
    const values = cellsOfRow(frame, row);
    const entry = (column: number): VNode => (
      <Entry
        key={column}
        cell={{ row, column }}
        marks={marks}
        picking={picking}
        isNil={!blank && values[column] === "0"}
      >
        {values[column] !== "" &&
          (blank?.({ row, column }) ?? <Num value={values[column]} compact={compact} />)}
      </Entry>
    );
    const lead = cj ? cj[frame.basis[row] ?? 0] : String(Number(row === 0));
    return {
      label: <RowLabel frame={frame} marks={marks} row={row} />,
      lead: <td class="lead">{lead && <Num value={lead} compact={compact} />}</td>,
      side: entry(0),
      variables: columns(entry),
      ratio: <RowRatio marks={marks} row={row} />,
    };
  };
  const shown = picking?.cursor ?? marks.chosen;
  return (
    <WindowedTable
      label={blank ? "Next tableau" : "Tableau"}
      class={clsx("tableau", layout, layout === "paper" ? { "with-ratios": marks.rowRatios } : "textbook")}
      rowCount={rows.length}
      columnCount={names.length - 1}
      reveal={shown && { row: rows.indexOf(shown.row), column: shown.column }}
      table={{ style: labelStyle(frame), ...gridRole(picking) }}
      above={cj && ((columns) => arranged(costLine(cj, columns, compact)))}
      head={(columns) => arranged(headLine(props, columns))}
      row={(index, columns) => arranged(line(rows[index], columns))}
      rowClass={(index) => clsx(rowClass(props, rows[index]), { zj: rows[index] === ZJ_ROW })}
      foot={marks.columnRatios && ((columns) => arranged(ratioLine(marks, columns)))}
    />
  );
}

/** The labels are as wide in every table of a solve, so that its columns keep their places. */
function labelStyle({ columns }: Frame): Record<string, number> {
  return { "--letters": columns.reduce((most, name) => Math.max(most, name.length), 0) };
}

function costLine(cj: string[], columns: Columns, compact: boolean): Line {
  return {
    label: (
      <th scope="row" class="label">
        <Name name="Cj" />
      </th>
    ),
    lead: NO_LEAD,
    variables: columns((column) => (
      <td key={column}>
        <Num value={cj[column]} compact={compact} />
      </td>
    )),
    ...NO_MORE,
  };
}

function headLine(
  { frame: { layout, columns: names, objectiveName }, marks }: TableProps,
  columns: Columns,
): Line {
  const b = [<Name name="b" />, names.includes("b", 1) && <span class="word"> (rhs)</span>];
  return {
    label: (
      <th scope="col" class="label">
        basis
      </th>
    ),
    lead: (
      <th scope="col" class="lead">
        <Name name={layout === "cj-zj" ? "CB" : objectiveName} />
      </th>
    ),
    side: (
      <th scope="col" class="b">
        {layout === "paper" ? b : "RHS"}
      </th>
    ),
    variables: columns((column) => (
      <th key={column} scope="col" class={clsx({ active: column === marks.column })}>
        {marks.candidateColumns?.includes(column) && (
          <Candidate chosen={column === marks.column} pointing="down" />
        )}
        <Name name={names[column]} />
      </th>
    )),
    ratio: (
      <th scope="col" class="ratio">
        <span class={clsx({ unseen: !marks.rowRatios })}>ratio</span>
      </th>
    ),
  };
}

function ratioLine(marks: Marks, columns: Columns): Line {
  return {
    label: <ColumnRatiosLabel marks={marks} />,
    lead: NO_LEAD,
    variables: columns((column) => <ColumnRatio key={column} marks={marks} column={column} />),
    ...NO_MORE,
  };
}

function RowLabel({ frame, marks, row }: TableProps & { row: number }): VNode {
  const { layout, basis, columns, principalRow, rows } = frame;
  if (layout === "cj-zj" && row <= 0) {
    return (
      <th scope="row" class="label">
        {row === 0 && [<Name name="Cj" />, " − "]}
        <Name name="Zj" />
      </th>
    );
  }
  return (
    <th scope="row" class="label" title={`Row ${row} began as ${rows[row]}`}>
      <span class="row-label">
        <span class="row-number">{layout === "paper" ? row : `R${row}`}</span>{" "}
        {row === 0 && <RowZeroLabel frame={frame} />}
        {row > 0 && row === principalRow && <PrincipalLabel />}
        {basis[row] > 0 && <Name name={columns[basis[row]]} />}
        {marks.candidateRows?.includes(row) && <Candidate chosen={row === marks.row} pointing="right" />}
      </span>
    </th>
  );
}

function RowZeroLabel({ frame: { layout, rowZero, objectiveName } }: { frame: Frame }): VNode {
  if (layout !== "paper") return <Name name={objectiveName} />;
  const cost = rowZero === "set-aside" ? "cost′" : "cost";
  return <span class="word">{rowZero === "artificials" ? objectiveName : cost}</span>;
}
