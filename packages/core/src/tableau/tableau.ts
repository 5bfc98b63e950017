// The table of the paper: row 0 is [-z0 | c] and column 0 is b. A tableau is never changed. Each operation
// returns a new one that shares the rows it did not touch, so an earlier table costs little to keep.
import type { IndexedProblem } from "../problem/indexed-problem.ts";
import { type Rational, rational } from "../numbers/rational.ts";
import { exactAt } from "../problem/exact-list.ts";
import { minusMultiple, normalised, type Row, rowOf } from "./row.ts";

export interface Tableau {
  /** Row 0, then a row for each equation. */
  readonly rows: readonly Row[];
  /** The basic column of each row, or 0 if it has none. */
  readonly basis: readonly number[];
  /** The number that each row had in the first table, before any was dropped. */
  readonly origins: readonly number[];
  /** The row `s` that step 2 left without a basic column, or 0. */
  readonly principalRow: number;
  /** The objective that the first phase of another start works on in place of row 0. */
  readonly auxiliary?: Row;
  /** The row, in the first table, of each artificial column. These columns come last. */
  readonly artificials: readonly number[];
}

/** The first table of `min c·x + z0, Ax = b, x ≥ 0`. */
export function firstTableau(problem: IndexedProblem): Tableau {
  const { variableNames, constraintNames, rowStart, entryColumn } = problem;
  const length = variableNames.length + 1;
  const { s, n, d } = exactAt(problem.constant, 0);
  const costs = variableNames.map((_, j) => [j + 1, exactAt(problem.cost, j)] as const);
  const rows = [rowOf(length, [[0, rational(-s * n, d)], ...costs])];
  for (let i = 0; i < constraintNames.length; i++) {
    const entries: [number, Rational][] = [[0, exactAt(problem.rowLower, i)]];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      entries.push([entryColumn[k] + 1, exactAt(problem.entries, k)]);
    }
    rows.push(rowOf(length, entries));
  }
  return { rows, basis: findBasis(rows), origins: [...rows.keys()], principalRow: 0, artificials: [] };
}

/** The basic columns already there. Of several for one row the last is taken, since slacks come last. */
export function findBasis(rows: readonly Row[]): number[] {
  return rows.map(({ cells, denominator }, row) => {
    const isBasic = (cell: bigint, column: number): boolean =>
      cell === denominator && rows[0].cells[column] === 0n && isAlone(rows, row, column);
    return row === 0 ? 0 : Math.max(cells.findLastIndex(isBasic), 0);
  });
}

/** Whether no other equation has an entry in a column. */
export function isAlone(rows: readonly Row[], row: number, column: number): boolean {
  return rows.every(({ cells }, other) => other === 0 || other === row || cells[column] === 0n);
}

/** The number of the last column that is not artificial. */
export function lastRealColumn({ rows, artificials }: Tableau): number {
  return rows[0].cells.length - 1 - artificials.length;
}

/** The equations that pass a test, by number. */
export function rowsWhere(
  { rows }: Tableau,
  test: (cells: readonly bigint[], row: number) => boolean,
): number[] {
  const found: number[] = [];
  for (let row = 1; row < rows.length; row++) if (test(rows[row].cells, row)) found.push(row);
  return found;
}

/** The columns, other than artificial ones, whose entry in a row passes a test. */
export function columnsWhere(tableau: Tableau, { cells }: Row, test: (cell: bigint) => boolean): number[] {
  const found: number[] = [];
  const last = lastRealColumn(tableau);
  for (let column = 1; column <= last; column++) if (test(cells[column])) found.push(column);
  return found;
}

export const isPositive = (cell: bigint): boolean => cell > 0n;
export const isNegative = (cell: bigint): boolean => cell < 0n;
export const isNonzero = (cell: bigint): boolean => cell !== 0n;

/** Makes a column basic in a row. `onRow` hears of each row that changes. */
export function pivot(tableau: Tableau, row: number, column: number, onRow?: (row: Row) => void): Tableau {
  const pivotRow = normalised(tableau.rows[row], column);
  const update = (old: Row, index?: number): Row => {
    if (old.cells[column] === 0n) return old;
    const updated = index === row ? pivotRow : minusMultiple(old, old.cells[column], pivotRow);
    onRow?.(updated);
    return updated;
  };
  return {
    ...tableau,
    rows: tableau.rows.map(update),
    basis: tableau.basis.with(row, column),
    principalRow: tableau.principalRow === row ? 0 : tableau.principalRow,
    auxiliary: tableau.auxiliary && update(tableau.auxiliary),
  };
}

export function dropRow(tableau: Tableau, row: number): Tableau {
  return {
    ...tableau,
    rows: tableau.rows.toSpliced(row, 1),
    basis: tableau.basis.toSpliced(row, 1),
    origins: tableau.origins.toSpliced(row, 1),
  };
}
