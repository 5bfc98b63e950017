import type { CycledResult, Limit, Residuals } from "./result.ts";

/**
 * Where each variable stands, and after them each constraint: 0 basic, 1 at its lower side, 2 at its upper
 * side, 3 nonbasic at zero with no side to rest on.
 */
export type BasisCodes = ArrayLike<number>;

/** What an engine found, by the positions of an `IndexedProblem` and in the model's own sense. */
export type Answer<N> =
  | {
      status: "optimal";
      objective: N;
      values: ArrayLike<N>;
      duals: ArrayLike<N>;
      reducedCosts: ArrayLike<N>;
      basis: BasisCodes;
      residuals?: Residuals;
    }
  | { status: "infeasible"; farkas: ArrayLike<N>; basis?: BasisCodes }
  | { status: "infeasible"; crossed: string }
  | { status: "unbounded"; point: ArrayLike<N>; ray: ArrayLike<N> }
  | Pick<CycledResult, "status" | "cycle">
  | { status: "limit"; limit: Limit; message: string };
