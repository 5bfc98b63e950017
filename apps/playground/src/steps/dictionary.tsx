// A table as a dictionary: each basic variable, and then the objective, in terms of the others.
import { clsx } from "clsx";
import type { ComponentChildren, VNode } from "preact";
import { Name, Num, Term } from "../parts/maths.tsx";
import { type Columns, hasFixedColumns, WindowedTable } from "../parts/windowed-table.tsx";
import { cellsOfRow, gridOf } from "./grid.ts";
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

export function Dictionary(props: TableProps): VNode {
  const { frame, marks, picking, blank } = props;
  const grid = gridOf(frame);
  const compact = hasFixedColumns(grid.columns.length - 1);
  const line = (row: number, columns: Columns): ComponentChildren => {
    const values = cellsOfRow(frame, row);
    const content = (column: number): ComponentChildren => {
      const [value, name] = [values[column], frame.columns[column]];
      if (column === 0) return blank?.({ row, column }) ?? <Num value={value} compact={compact} />;
      if (blank)
        return (
          <span class="term">
            <span class="sign">+</span>
            {blank({ row, column })} <Name name={name} />
          </span>
        );
      return value !== "0" && <Term coefficient={value} name={name} compact={compact} />;
    };
    const entry = (place: number): VNode => {
      const column = grid.columns[place];
      const isCandidate = row === 0 && marks.candidateColumns?.includes(column);
      return (
        <Entry key={column} cell={{ row, column }} marks={marks} picking={picking} isCandidate={isCandidate}>
          {content(column)}
        </Entry>
      );
    };
    return [
      <LeftSide frame={frame} marks={marks} row={row} />,
      entry(0),
      columns(entry),
      <RowRatio marks={marks} row={row} />,
    ];
  };
  const ratios = (columns: Columns): ComponentChildren => [
    <ColumnRatiosLabel marks={marks} />,
    <td class="b" />,
    columns((place) => <ColumnRatio key={place} marks={marks} column={grid.columns[place]} />),
    <td class="ratio" />,
  ];
  const shown = picking?.cursor ?? marks.chosen;
  return (
    <WindowedTable
      label={blank ? "Next dictionary" : "Dictionary"}
      class={clsx("tableau dictionary", { "with-ratios": marks.rowRatios })}
      rowCount={grid.rows.length}
      columnCount={grid.columns.length - 1}
      columnWidth={180}
      reveal={shown && { row: grid.rows.indexOf(shown.row), column: grid.columns.indexOf(shown.column) }}
      table={gridRole(picking)}
      row={(index, columns) => line(grid.rows[index], columns)}
      rowClass={(index) => rowClass(props, grid.rows[index])}
      foot={marks.columnRatios && ratios}
    />
  );
}

function LeftSide({ frame, marks, row }: TableProps & { row: number }): VNode {
  const { basis, columns, principalRow, objectiveName } = frame;
  const name = row === 0 ? objectiveName : basis[row] > 0 && columns[basis[row]];
  return (
    <th scope="row" class="label">
      <span class="row-label">
        <span class="row-number">R{row}</span> {row > 0 && row === principalRow && <PrincipalLabel />}
        {marks.candidateRows?.includes(row) && <Candidate chosen={row === marks.row} pointing="right" />}
        <span class="left-side">{name ? <Name name={name} /> : <Num value="0" />} =</span>
      </span>
    </th>
  );
}
