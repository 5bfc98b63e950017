import { ModelError } from "../errors.ts";
import { type Numeric, toRational } from "../numbers/numeric.ts";
import type { Rational } from "../numbers/rational.ts";
import type { Problem } from "../problem/problem.ts";
import { type TableauOptions, type TableauResult, TableauSolver } from "./solver.ts";

/**
 * Solves `min c·x + z0, Ax = b, x ≥ 0`, given as the paper's table: row 0 is `[-z0, ...c]` and each other row
 * is `[b, ...a]`. The result calls the columns `x1`, `x2`, … and the rows `c1`, `c2`, ….
 *
 * @throws ModelError if the table is not a rectangle of numbers.
 * @throws OptionError if an option is not valid.
 * @example
 * solveTable([[0, 2, 3], [4, 1, 1]]); // min 2x1 + 3x2, x1 + x2 = 4: the objective is 8
 */
export function solveTable(
  table: readonly (readonly Numeric[])[],
  options: TableauOptions = {},
): TableauResult {
  return new TableauSolver(problemOf(table), options, (standard) => ({
    standard,
    substitutions: [],
    negatedRows: [],
    artificialPrefix: "a",
    pointInModel: (point) => point,
    answerInModel: (answer) => answer,
  })).solve();
}

function problemOf(table: readonly (readonly Numeric[])[]): Problem {
  const length = Array.isArray(table) ? table[0]?.length : 0;
  if (!length) throw new ModelError("A table is an array of rows, of which the first is [-z0, ...costs].");
  const [[corner, ...costs], ...equations] = Array.from(table, (row, i) => {
    if (!Array.isArray(row) || row.length !== length) {
      throw new ModelError(`Row ${i} must be an array of ${length} numbers.`);
    }
    return Array.from(row, (cell, j) => readCell(cell, i, j));
  });
  const termsOf = (cells: Rational[]): [string, Rational][] => cells.map((cell, j) => [`x${j + 1}`, cell]);
  return {
    objective: { sense: "min", terms: termsOf(costs), constant: corner.neg() },
    constraints: equations.map(([b, ...cells]) => ({
      terms: termsOf(cells).filter(([, { n }]) => n !== 0n),
      equal: b,
    })),
  };
}

function readCell(cell: Numeric, row: number, column: number): Rational {
  try {
    return toRational(cell);
  } catch (error) {
    throw new ModelError(`Row ${row}, column ${column}: ${(error as Error).message}`);
  }
}
