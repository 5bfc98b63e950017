// Where a layout puts the rows and columns of a table. Cells keep the numbers that they have in a step.
import type { Cell } from "@pivotkit/core";
import type { Frame } from "../worker/frame.ts";

/** Stands for the row Zj, which no step has. */
export const ZJ_ROW = -1;

/** The rows from the top, and the columns from the left. */
export interface Grid {
  rows: number[];
  columns: number[];
}

export function gridOf({ layout, lines, columns, basis }: Frame): Grid {
  const equations = [...lines.keys()].slice(1);
  const variables = [...columns.keys()].slice(1);
  switch (layout) {
    case "paper":
      return { rows: [0, ...equations], columns: [0, ...variables] };
    case "z-row":
      return { rows: [0, ...equations], columns: [...variables, 0] };
    case "cj-zj":
      return { rows: [...equations, ZJ_ROW, 0], columns: [...variables, 0] };
    case "dictionary": {
      const basic = new Set(basis);
      return { rows: [...equations, 0], columns: [0, ...variables.filter((column) => !basic.has(column))] };
    }
  }
}

export function cellsOfRow({ lines, zj = [] }: Frame, row: number): string[] {
  return row === ZJ_ROW ? zj : lines[row].split(" ");
}

/** The cell some rows down and columns across, as far as the grid goes. One that it lacks counts as the first. */
export function moved(
  { rows, columns }: Grid,
  { row, column }: Cell,
  [down, across]: [number, number] = [0, 0],
): Cell {
  const along = (line: number[], from: number, by: number): number =>
    line[Math.min(Math.max(line.indexOf(from) + by, 0), line.length - 1)];
  return { row: along(rows, row, down), column: along(columns, column, across) };
}

export function isAt(cell: Cell | undefined, { row, column }: Cell): boolean {
  return cell?.row === row && cell.column === column;
}

export function keyOf({ row, column }: Cell): string {
  return `${row},${column}`;
}
