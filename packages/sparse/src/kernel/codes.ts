// The numbers that stand for names where the kernel meets its host.
import type { int } from "./platform.ts";

export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "./basis-codes.ts";

// How a method, a start or a solve ended.
/** The goal was reached: an optimal basis or, for a start and the dual method, a feasible one. */
export const DONE: int = 0;
export const INFEASIBLE: int = 1;
export const UNBOUNDED: int = 2;
/** Rounding left no safe way on. */
export const FAILED: int = 3;
/** Within a method: there is more to do. */
export const GOING_ON: int = 4;
/** A live LP's objective has passed the cutoff, and can only rise. */
export const CUT_OFF: int = 5;
/** A live LP has made all the pivots that it was allowed. */
export const STOPPED: int = 6;

// Starts.
export const DUAL_START: int = 0;
export const PRINCIPAL_ROW_START: int = 1;
export const TWO_PHASE_START: int = 2;
/** Mends a basis that is nearly optimal, with every pivot counted as a safeguard. */
export const CLEANUP_START: int = 3;

// Stages.
export const PRESOLVE: int = 0;
export const ELIMINATION: int = 1;
export const PHASE_1: int = 2;
export const PHASE_2: int = 3;

// Safeguards.
export const PERTURBED: int = 0;
export const REJECTED_PIVOT: int = 1;
export const BASIS_REPAIR: int = 2;
export const CLEANUP_PIVOT: int = 3;
export const REFINEMENT: int = 4;

// What the user's rules do, as bits.
export const PRINCIPAL_ROW_HOOK: int = 1;
export const ENTERING_HOOK: int = 2;
export const LEAVING_HOOK: int = 4;
/** Set whenever a rule is named, whatever its hooks. */
export const NAMED_RULE: int = 8;
/** Set in place of ENTERING_HOOK for the rule `cost-aware`, which the kernel has in a form of its own. */
export const COST_AWARE: int = 16;
