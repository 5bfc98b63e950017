// What the tables of every layout are made of. Every mark has a shape or a word as well as a colour.
import "../styles/tableau.css";
import type { Cell } from "@pivotkit/core";
import { clsx } from "clsx";
import type { ComponentChildren, TableHTMLAttributes, VNode } from "preact";
import { Num } from "../parts/maths.tsx";
import type { Frame, Marks } from "../worker/frame.ts";
import { isAt } from "./grid.ts";

export interface TableProps {
  frame: Frame;
  marks: Marks;
  picking?: Picking;
  /** Takes the place of each number, in a table that is to be filled in. */
  blank?: (cell: Cell) => VNode;
}

/** What makes the cells of a table into choices. */
export interface Picking {
  /** The cell that the keyboard is on. */
  cursor: Cell;
  refused?: Cell;
  onPick: (cell: Cell) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export function gridRole(picking: Picking | undefined): TableHTMLAttributes<HTMLTableElement> {
  return picking ? { role: "grid", onKeyDown: picking.onKeyDown } : {};
}

export function rowClass({ frame, marks }: TableProps, row: number): string {
  return clsx({
    zero: row === 0,
    principal: row > 0 && row === frame.principalRow,
    active: row === marks.row,
  });
}

interface EntryProps extends Pick<TableProps, "marks" | "picking"> {
  cell: Cell;
  isNil?: boolean;
  isCandidate?: boolean;
  children: ComponentChildren;
}

export function Entry({ cell, marks, picking, isNil, isCandidate, children }: EntryProps): VNode {
  const isChosen = isAt(marks.chosen, cell);
  return (
    <td
      class={clsx({
        b: cell.column === 0,
        nil: isNil,
        active: cell.column === marks.column,
        chosen: isChosen,
        refused: isAt(picking?.refused, cell),
      })}
      data-reveal={isAt(picking?.cursor ?? marks.chosen, cell) || undefined}
      tabIndex={picking && (isAt(picking.cursor, cell) ? 0 : -1)}
      onClick={picking && (() => picking.onPick(cell))}
    >
      {isCandidate && <Candidate chosen={cell.column === marks.column} pointing="down" />}
      <span class="entry">{children}</span>
      {isChosen && <span class="unseen"> chosen</span>}
    </td>
  );
}

/** Where there is no room for the word, the row has its letter from the paper. */
export function PrincipalLabel(): VNode {
  return (
    <span class="word principal-label">
      <span>principal</span>
    </span>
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

export function RowRatio({ marks: { rowRatios }, row }: { marks: Marks; row: number }): VNode {
  return (
    <td class="ratio">
      {rowRatios && <Ratio value={rowRatios.values[row]} least={rowRatios.least.includes(row)} />}
    </td>
  );
}

export function ColumnRatio({
  marks: { columnRatios, scan },
  column,
}: {
  marks: Marks;
  column: number;
}): VNode {
  const rows = scan?.find((candidate) => candidate.column === column)?.rows;
  return (
    <td>
      <Ratio value={columnRatios?.values[column]} least={columnRatios?.least.includes(column) ?? false} />
      {rows && (
        <span class="word where">
          {rows.length > 1 ? "rows" : "row"} {rows.length > 3 ? `${rows[0]}, ${rows[1]}…` : rows.join(", ")}
        </span>
      )}
    </td>
  );
}

export function ColumnRatiosLabel({ marks }: { marks: Marks }): VNode {
  return (
    <th scope="row" class="label">
      <span class="word">{marks.scan ? "least ratio" : "ratio"}</span>
    </th>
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
