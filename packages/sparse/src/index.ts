export { solveSparse, type SparseOptions } from "./solve-sparse.ts";
export type { WarmStart } from "./warm-start.ts";

// The exact table at a basis, for analysis after a solve.
export { factorBasis, type FactoredBasis } from "./exact/factor-basis.ts";
/** Arithmetic on the unreduced numbers of a `FactoredBasis`. */
export * as quotients from "./exact/quotients.ts";
