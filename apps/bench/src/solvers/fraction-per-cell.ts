// The baseline for exact pivoting: a textbook tableau with one Fraction per cell, under Dantzig's rule.
// It takes only bounded models of the form max cx, Ax ≤ b, with whole numbers and b ≥ 0.
import { type IndexedProblem, indexProblem } from "@pivotkit/core/engine";
import Fraction from "fraction.js";
import { loadProblem } from "../models/model.ts";
import { type Solver, timed } from "./solver.ts";

/** Row 0 holds the prices, and column 0 the right-hand sides. */
type Table = Fraction[][];

export const solver: Solver = async (model) => {
  const problem = indexProblem(await loadProblem(model));
  return () => {
    const table = slackTable(problem);
    return timed(
      () => optimise(table),
      (iterations) => ({
        status: "optimal",
        objective: table[0][0].valueOf(),
        exactObjective: table[0][0].toFraction(),
        iterations,
      }),
    );
  };
};

function slackTable({ cost, rowStart, entryColumn, entries, rowUpper }: IndexedProblem): Table {
  const slacks = rowUpper.doubles.map(() => 0);
  const prices = [0, ...cost.doubles.map((profit) => -profit), ...slacks];
  const rows = rowUpper.doubles.map((side, i) => {
    const row = prices.map(() => 0);
    row[0] = side;
    row[1 + cost.doubles.length + i] = 1;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) row[1 + entryColumn[k]] = entries.doubles[k];
    return row;
  });
  return [prices, ...rows].map((row) => row.map((cell) => new Fraction(cell)));
}

/** Returns the number of pivots. */
function optimise(table: Table): number {
  for (let pivots = 0; ; pivots++) {
    const prices = table[0];
    let column = 1;
    for (let j = 2; j < prices.length; j++) if (prices[j].lt(prices[column])) column = j;
    if (prices[column].gte(0)) return pivots;
    const ratio = (row: Fraction[]): Fraction => row[0].div(row[column]);
    const blocking = table.filter((row) => row[column].gt(0));
    pivot(
      table,
      blocking.reduce((best, row) => (ratio(row).lt(ratio(best)) ? row : best)),
      column,
    );
  }
}

function pivot(table: Table, pivotRow: Fraction[], column: number): void {
  const element = pivotRow[column];
  pivotRow.forEach((cell, j) => (pivotRow[j] = cell.div(element)));
  for (const row of table) {
    const factor = row[column];
    if (row === pivotRow || factor.n === 0n) continue;
    pivotRow.forEach((cell, j) => {
      if (cell.n !== 0n) row[j] = row[j].sub(factor.mul(cell));
    });
  }
}
