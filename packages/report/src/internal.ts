// @pivotkit/report/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { formatGap } from "./document/numbers.ts";
export { formatSearch } from "./result/search-progress.ts";
export { valueGrid, type ValueTable, valueTables } from "./result/variables.ts";
export { sheetBlocks } from "./steps/format-steps.ts";
export { type LaidOutTable, layOut } from "./steps/lay-out.ts";
export { type Setting, settingOf } from "./steps/setting.ts";
export { type Sheet, sheetsOf, titleOf } from "./steps/sheets.ts";
