export { type DiagnosticFormatOptions, formatDiagnostic } from "./diagnostic/format-diagnostic.ts";
export type { RenderOptions, ReportFormat, Style } from "./document/document.ts";
export { escapeTerminal } from "./document/terminal.ts";
export { formatResult, formatResultInPieces, type ResultFormatOptions } from "./result/format-result.ts";
export { formatRules } from "./rules/format-rules.ts";
