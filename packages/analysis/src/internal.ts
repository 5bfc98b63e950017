// @pivotkit/analysis/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { noteRounding } from "./rounding.ts";
