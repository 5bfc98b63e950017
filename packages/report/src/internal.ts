// @pivotkit/report/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { formatGap } from "./document/numbers.ts";
export { formatSearch } from "./result/search-progress.ts";
export { valueGrid, type ValueTable, valueTables } from "./result/variables.ts";
