export { factorBasis, type FactoredBasis } from "./exact/factor-basis.ts";
export * as quotients from "./exact/quotients.ts";
export { solveSparse, type SparseOptions } from "./solve-sparse.ts";
export type { WarmStart } from "./warm-start.ts";
