// pivotkit/output: models and results for others to read. A page that only solves does not load it.
export { dual, standardForm, write, type WriteOptions, type WrittenModel } from "@pivotkit/modeling";
export { formatResult, type ReportFormat, type ResultFormatOptions } from "@pivotkit/report";
