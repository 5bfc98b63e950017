// A table in the paper's layout. Every mark has a shape or a word as well as a colour.
import "../styles/tableau.css";
import type { Cell } from "@pivotkit/core";
import { clsx } from "clsx";
import type { ComponentChildren, VNode } from "preact";
import { Name, Num } from "../parts/maths.tsx";
import { type Columns, hasFixedColumns, WindowedTable } from "../parts/windowed-table.tsx";
import type { Frame, Marks } from "../worker/frame.ts";

export interface TableProps {
  frame: Frame;
  marks: Marks;
}

/** What makes the cells of a table into choices. */
export interface Picking {
  /** The cell that the keyboard is on. */
  cursor: Cell;
  refused?: Cell;
  onPick: (cell: Cell) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export function Tableau({ frame, marks, picking }: TableProps & { picking?: Picking }): VNode {
  const { lines, columns: names, principalRow } = frame;
  const compact = hasFixedColumns(names.length - 1);
  const row = (row: number, columns: Columns): ComponentChildren => {
    const values = lines[row].split(" ");
    const entry = (column: number): VNode => (
      <Entry
        key={column}
        value={values[column]}
        cell={{ row, column }}
        marks={marks}
        picking={picking}
        compact={compact}
      />
    );
    return [
      <RowLabel frame={frame} marks={marks} row={row} />,
      entry(0),
      columns(entry),
      <RowRatio marks={marks} row={row} />,
    ];
  };
  return (
    <WindowedTable
      label="Tableau"
      class={clsx("tableau", { "with-ratios": marks.rowRatios })}
      rowCount={lines.length}
      columnCount={names.length - 1}
      reveal={picking?.cursor ?? marks.chosen}
      table={{ style: labelStyle(frame), ...(picking && { role: "grid", onKeyDown: picking.onKeyDown }) }}
      head={(columns) => [
        <th scope="col" class="label">
          basis
        </th>,
        <th scope="col" class="b">
          <Name name="b" />
          {names.includes("b", 1) && <span class="word"> (rhs)</span>}
        </th>,
        columns((column) => <ColumnLabel key={column} name={names[column]} column={column} marks={marks} />),
        <th scope="col" class="ratio">
          <span class={clsx({ unseen: !marks.rowRatios })}>ratio</span>
        </th>,
      ]}
      row={row}
      rowClass={(row) =>
        clsx({ zero: row === 0, principal: row > 0 && row === principalRow, active: row === marks.row })
      }
      foot={marks.columnRatios && ((columns) => <ColumnRatios marks={marks} columns={columns} />)}
    />
  );
}

/** The labels are as wide in every table of a solve, so that its columns keep their places. */
function labelStyle({ columns }: Frame): Record<string, number> {
  return { "--letters": columns.reduce((most, name) => Math.max(most, name.length), 0) };
}

/** Where there is no room for the word, the row has its letter from the paper. */
export function PrincipalLabel(): VNode {
  return (
    <span class="word principal-label">
      <span>principal</span>
    </span>
  );
}

export function isAt(cell: Cell | undefined, { row, column }: Cell): boolean {
  return cell?.row === row && cell.column === column;
}

interface EntryProps {
  value: string;
  compact: boolean;
  cell: Cell;
  marks: Marks;
  picking?: Picking;
}

function Entry({ value, compact, cell, marks, picking }: EntryProps): VNode {
  const isChosen = isAt(marks.chosen, cell);
  return (
    <td
      class={clsx({
        b: cell.column === 0,
        nil: value === "0",
        active: cell.column === marks.column,
        chosen: isChosen,
        refused: isAt(picking?.refused, cell),
      })}
      data-reveal={isAt(picking?.cursor ?? marks.chosen, cell) || undefined}
      tabIndex={picking && (isAt(picking.cursor, cell) ? 0 : -1)}
      onClick={picking && (() => picking.onPick(cell))}
    >
      <span class="entry">
        <Num value={value} compact={compact} />
      </span>
      {isChosen && <span class="unseen"> chosen</span>}
    </td>
  );
}

export function Candidate({ chosen, pointing }: { chosen: boolean; pointing: "down" | "right" }): VNode {
  return (
    <svg
      class={clsx("candidate", pointing, { taken: chosen })}
      viewBox="0 0 10 10"
      role="img"
      aria-label={chosen ? "chosen candidate" : "candidate"}
    >
      <path d="M1 1.5h8L5 8.5z" />
    </svg>
  );
}

function ColumnLabel({ name, column, marks }: { name: string; column: number; marks: Marks }): VNode {
  return (
    <th scope="col" class={clsx({ active: column === marks.column })}>
      {marks.candidateColumns?.includes(column) && (
        <Candidate chosen={column === marks.column} pointing="down" />
      )}
      <Name name={name} />
    </th>
  );
}

function RowLabel({ frame, marks, row }: TableProps & { row: number }): VNode {
  const { basis, columns, principalRow, rows } = frame;
  return (
    <th scope="row" class="label" title={`Row ${row} began as ${rows[row]}`}>
      <span class="row-label">
        <span class="row-number">{row}</span> {row === 0 && <span class="word">{rowZeroLabel(frame)}</span>}
        {row > 0 && row === principalRow && <PrincipalLabel />}
        {basis[row] > 0 && <Name name={columns[basis[row]]} />}
        {marks.candidateRows?.includes(row) && <Candidate chosen={row === marks.row} pointing="right" />}
      </span>
    </th>
  );
}

function rowZeroLabel({ rowZero, rowZeroName }: Frame): string {
  if (rowZero === "artificials") return rowZeroName;
  return rowZero === "set-aside" ? "cost′" : "cost";
}

export function RowRatio({ marks: { rowRatios }, row }: { marks: Marks; row: number }): VNode {
  return (
    <td class="ratio">
      {rowRatios && <Ratio value={rowRatios.values[row]} least={rowRatios.least.includes(row)} />}
    </td>
  );
}

function Ratio({ value, least }: { value?: string | null; least: boolean }): VNode | null {
  if (!value) return null;
  return (
    <span class={clsx("ratio-value", { least })}>
      <Num value={value} compact />
      {least && <span class="word"> least</span>}
    </span>
  );
}

function ColumnRatios({ marks: { columnRatios, scan }, columns }: { marks: Marks; columns: Columns }): VNode {
  const cell = (column: number): VNode => {
    const rows = scan?.find((candidate) => candidate.column === column)?.rows;
    return (
      <td key={column}>
        <Ratio value={columnRatios?.values[column]} least={columnRatios?.least.includes(column) ?? false} />
        {rows && (
          <span class="word where">
            {rows.length > 1 ? "rows" : "row"} {rows.length > 3 ? `${rows[0]}, ${rows[1]}…` : rows.join(", ")}
          </span>
        )}
      </td>
    );
  };
  return (
    <>
      <th scope="row" class="label">
        <span class="word">{scan ? "least ratio" : "ratio"}</span>
      </th>
      <td class="b" />
      {columns(cell)}
      <td class="ratio" />
    </>
  );
}
