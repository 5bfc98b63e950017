import type { Basis } from "@pivotkit/core";
import { type IndexedProblem, type Quotient, Run } from "@pivotkit/core/engine";
import { BASIC } from "../model.ts";
import { basisFrom } from "../warm-start.ts";
import { toExactModel } from "./exact-model.ts";
import { ExactVertex } from "./exact-vertex.ts";
import { negate, ONE, ZERO } from "./quotients.ts";
import { type TableRow, tableRows } from "./table-rows.ts";

/**
 * The exact simplex table at a basis, worked out a row or a column at a time. Variables are numbered as in
 * the `IndexedProblem`, and after them comes the activity (the left-hand side) of each constraint. Every list
 * has an entry for each of these. Numbers are not in lowest terms: `rational` reduces those that are kept.
 */
export interface FactoredBasis {
  /** The numbers of the basic variables. */
  readonly basic: readonly number[];
  /** The value of every variable. */
  values(): readonly Quotient[];
  /** The change in the objective, in the problem's own sense, per unit increase of each variable. */
  reducedCosts(): readonly Quotient[];
  /** The change in one basic variable per unit increase of each nonbasic one; 0 for the basic ones. */
  row(basicVariable: number): readonly Quotient[];
  /** The whole table, an equation at a time. Quicker than a `row` for each basic variable. */
  rows(): Iterable<TableRow>;
  /** The change in every variable per unit increase of one nonbasic variable; 1 for that variable. */
  column(nonbasicVariable: number): readonly Quotient[];
}

/**
 * Factors a basis once, for exact solves with it and its transpose. Slacks replace any dependent columns.
 * With a `run`, this and every solve keep to its limits, and throw `LimitReached` when one is reached.
 */
export function factorBasis(
  problem: IndexedProblem,
  basis: Basis,
  run: Run = new Run({}, "sparse", "dual"),
): FactoredBasis {
  const model = toExactModel(problem, () => run.check());
  const vertex = new ExactVertex(model, basisFrom(basis, problem), run);

  function unitVector(variable: number, basic: boolean): Quotient[] {
    if (vertex.status[variable] === undefined || (vertex.status[variable] === BASIC) !== basic) {
      throw new RangeError(`Variable ${variable} is not a ${basic ? "basic" : "nonbasic"} variable.`);
    }
    return model.cost.map((_, k) => (k === variable ? ONE : ZERO));
  }

  return {
    basic: vertex.basic,
    values: () => vertex.values,
    reducedCosts: () => (problem.sense === "max" ? vertex.reducedCosts.map(negate) : vertex.reducedCosts),
    row: (variable) => vertex.price(unitVector(variable, true)),
    rows: () => tableRows(vertex, () => run.check()),
    column: (variable) => vertex.complete(unitVector(variable, false)),
  };
}
