// @pivotkit/report/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { formatGap } from "./document/numbers.ts";
export { formatSearch } from "./result/search-progress.ts";
export { valueGrid, type ValueTable, valueTables } from "./result/variables.ts";
export { type Inline, spansOf } from "./document/document.ts";
export { reducedCostSentences } from "./steps/explain-prices.ts";
export { derivationOf, explanationOf, introductionOf, sheetTable } from "./steps/sheet-text.ts";
export { faultSentences, turnSentences } from "./steps/textbook/explain-choice.ts";
export { rowOperations } from "./steps/textbook/row-operations.ts";
export { readCell } from "./steps/m-number.ts";
export { type LaidOutTable, layOut } from "./steps/lay-out.ts";
export { settingOf } from "./steps/setting.ts";
export { hasTable, type Sheet, sheetsOf, titleOf } from "./steps/sheets.ts";
export { subproblemName } from "./subproblems/explain-subproblem.ts";
export { addedRow, inTreeOrder, summaryOf } from "./subproblems/overview.ts";
export { formatModel } from "./model/format-model.ts";
