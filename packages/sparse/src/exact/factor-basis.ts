import type { Basis } from "@pivotkit/core";
import type { IndexedProblem, Quotient, Run } from "@pivotkit/core/engine";
import { basisFrom } from "../warm-start.ts";
import { toExactModel } from "./exact-model.ts";
import { ExactVertex } from "./exact-vertex.ts";
import { negate } from "./quotients.ts";
import { type TableRow, tableRows } from "./table-rows.ts";

/**
 * The exact simplex table at a basis, worked out a row at a time. Variables are numbered as in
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
  /** The whole table, an equation at a time. */
  rows(): Iterable<TableRow>;
}

/**
 * Factors a basis once, for exact solves with it and its transpose. Slacks replace any dependent columns.
 * This and every solve keep to the limits of the run, and throw `LimitReached` when one is reached.
 */
export function factorBasis(problem: IndexedProblem, basis: Basis, run: Run): FactoredBasis {
  const model = toExactModel(problem, () => run.check());
  const vertex = new ExactVertex(model, basisFrom(basis, problem), run);
  return {
    basic: vertex.basic,
    values: () => vertex.values,
    reducedCosts: () => (problem.sense === "max" ? vertex.reducedCosts.map(negate) : vertex.reducedCosts),
    rows: () => tableRows(vertex, () => run.check()),
  };
}
