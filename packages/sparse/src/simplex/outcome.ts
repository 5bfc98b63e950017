/** How a simplex method or a start ended. */
export type Outcome =
  /** The method reached its goal: a feasible basis, or for the primal method an optimal one. */
  | { readonly status: "done" }
  /** `violation` weighs the basic variables whose bounds cannot all be met, as in a `FloatSolution`. */
  | { readonly status: "infeasible"; readonly violation: Float64Array }
  /** Nothing stops `entering`, whose column is the table's current one. */
  | { readonly status: "unbounded"; readonly entering: number }
  /** Rounding left no safe way on. */
  | { readonly status: "failed" };

export const DONE: Outcome = { status: "done" };
export const FAILED: Outcome = { status: "failed" };

/** The outcome in which one basic variable cannot reach its bounds; `sign` is that of its violation. */
export function unreachable(variables: number, variable: number, sign: number): Outcome {
  const violation = new Float64Array(variables);
  violation[variable] = sign;
  return { status: "infeasible", violation };
}
