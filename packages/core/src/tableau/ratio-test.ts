// The ratio tests. A row's denominator cancels from each ratio, so they compare products of numerators.
import { compare } from "./row.ts";
import { columnsWhere, isNegative, rowsWhere, type Tableau } from "./tableau.ts";

/** The rows with the least `b_i / a_ij` over the positive `a_ij`. None if the column can rise for ever. */
export function tightestRows(tableau: Tableau, column: number): number[] {
  const { rows } = tableau;
  const stopping = rowsWhere(tableau, (cells) => cells[column] > 0n);
  return allLeast(stopping, (a, b) =>
    compare(rows[a].cells[0] * rows[b].cells[column], rows[b].cells[0] * rows[a].cells[column]),
  );
}

/** Step 3.1's test of a column in `J`: whether the principal row attains the least ratio. */
export function endsFirstPhase({ rows, principalRow }: Tableau, column: number): boolean {
  const principal = rows[principalRow].cells;
  return rows.every(
    ({ cells }, row) =>
      row === 0 || cells[column] <= 0n || principal[0] * cells[column] <= cells[0] * principal[column],
  );
}

/** Step 3′: orders two rows, each divided by its entry in a column, on the columns in `order`. */
export function compareRows(
  { rows }: Tableau,
  column: number,
  order: readonly number[],
  a: number,
  b: number,
): number {
  const first = rows[a].cells;
  const second = rows[b].cells;
  for (const j of order) {
    const sign = compare(first[j] * second[column], second[j] * first[column]);
    if (sign !== 0) return sign;
  }
  return 0;
}

/** The dual ratio test: the columns with the least `c_j / |a_rj|` over the negative `a_rj`. */
export function tightestColumns(tableau: Tableau, row: number): number[] {
  const costs = (tableau.auxiliary ?? tableau.rows[0]).cells;
  const columns = columnsWhere(tableau, tableau.rows[row], isNegative);
  return leastDualRatios(tableau, row, columns, (column) => costs[column]);
}

/**
 * Breaks a dual tie as if the costs of the columns in `order`, those nonbasic when the phase began, had been
 * raised by ε, ε², …. No cost of that model is ever zero, so each pivot raises its objective and no basis
 * comes twice, whichever rows leave.
 */
export function breakDualTie(
  tableau: Tableau,
  row: number,
  tied: number[],
  order: readonly number[],
): number {
  for (const raised of order) {
    if (tied.length === 1) break;
    const home = tableau.basis.indexOf(raised);
    const share = (column: number): bigint =>
      home < 0 ? BigInt(column === raised) : -tableau.rows[home].cells[column];
    tied = leastDualRatios(tableau, row, tied, share);
  }
  return tied[0];
}

function leastDualRatios(
  { rows }: Tableau,
  row: number,
  columns: number[],
  cost: (column: number) => bigint,
): number[] {
  const { cells } = rows[row];
  return allLeast(columns, (a, b) => compare(cost(b) * cells[a], cost(a) * cells[b]));
}

/** The candidates that tie for least under a comparison. */
function allLeast(candidates: number[], compareTwo: (a: number, b: number) => number): number[] {
  let least: number[] = [];
  for (const candidate of candidates) {
    const order = least.length > 0 ? compareTwo(candidate, least[0]) : 0;
    if (order < 0) least = [candidate];
    else if (order === 0) least.push(candidate);
  }
  return least;
}
