// The same table as a dictionary: each basic variable, and the objective, in terms of the others.
import { clsx } from "clsx";
import type { ComponentChildren, VNode } from "preact";
import { Name, Num, Term } from "../parts/maths.tsx";
import { negated } from "../parts/number-text.ts";
import { type Columns, hasFixedColumns, WindowedTable } from "../parts/windowed-table.tsx";
import type { Frame } from "../worker/frame.ts";
import { Candidate, isAt, PrincipalLabel, RowRatio, type TableProps } from "./tableau.tsx";

export function Dictionary({ frame, marks }: TableProps): VNode {
  const { lines, columns: names, basis, principalRow } = frame;
  const basic = new Set(basis);
  const nonbasic = [...names.keys()].filter((column) => column > 0 && !basic.has(column));
  const compact = hasFixedColumns(nonbasic.length);
  const row = (row: number, columns: Columns): ComponentChildren => {
    const values = lines[row].split(" ");
    const { constant, coefficient } = readingOf(frame, row);
    const cellProps = (column: number): object => {
      const chosen = isAt(marks.chosen, { row, column });
      return {
        class: clsx({ b: column === 0, chosen, active: column === marks.column }),
        "data-reveal": chosen || undefined,
      };
    };
    const term = (position: number): VNode => {
      const column = nonbasic[position - 1];
      return (
        <td key={column} {...cellProps(column)}>
          {row === 0 && marks.candidateColumns?.includes(column) && (
            <Candidate chosen={column === marks.column} pointing="down" />
          )}
          <span class="entry">
            {values[column] !== "0" && (
              <Term coefficient={coefficient(values[column])} name={names[column]} compact={compact} />
            )}
          </span>
        </td>
      );
    };
    return [
      <LeftSide frame={frame} marks={marks} row={row} />,
      <td {...cellProps(0)}>
        <span class="entry">
          <Num value={constant(values[0])} compact={compact} />
        </span>
      </td>,
      columns(term),
      <RowRatio marks={marks} row={row} />,
    ];
  };
  return (
    <WindowedTable
      label="Dictionary"
      class={clsx("tableau dictionary", { "with-ratios": marks.rowRatios })}
      rowCount={lines.length}
      columnCount={nonbasic.length}
      columnWidth={180}
      reveal={marks.chosen && { row: marks.chosen.row, column: nonbasic.indexOf(marks.chosen.column) + 1 }}
      row={row}
      rowClass={(row) =>
        clsx({ zero: row === 0, principal: row > 0 && row === principalRow, active: row === marks.row })
      }
    />
  );
}

function LeftSide({ frame, marks, row }: TableProps & { row: number }): VNode {
  const { basis, columns, principalRow, rowZeroName } = frame;
  const name = row === 0 ? rowZeroName : basis[row] > 0 && columns[basis[row]];
  return (
    <th scope="row" class="label">
      <span class="row-label">
        <span class="row-number">{row}</span> {row > 0 && row === principalRow && <PrincipalLabel />}
        {marks.candidateRows?.includes(row) && <Candidate chosen={row === marks.row} pointing="right" />}
        <span class="left-side">{name ? <Name name={name} /> : <Num value="0" />} =</span>
      </span>
    </th>
  );
}

/** The explanations are written for the tableau. */
export function SignNote({ frame }: { frame: Frame }): VNode {
  const terms = isMinimum(frame) ? "the terms below row 0" : "all these terms";
  return <p class="remarks">The text speaks of the tableau, where {terms} have the opposite sign.</p>;
}

function isMinimum({ rowZero, sense }: Frame): boolean {
  return sense === "min" || rowZero === "artificials";
}

type Reading = (cell: string) => string;

/** A row `[b | a]` says `x = b − a·x`. Row 0, `[−z | c]`, says `z = z + c·x` of the minimum, which a maximum negates. */
function readingOf(frame: Frame, row: number): { constant: Reading; coefficient: Reading } {
  const same: Reading = (cell) => cell;
  return row === 0 && isMinimum(frame)
    ? { constant: negated, coefficient: same }
    : { constant: same, coefficient: negated };
}
