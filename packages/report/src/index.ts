export { type DiagnosticFormatOptions, formatDiagnostic } from "./diagnostic/format-diagnostic.ts";
export type { RenderOptions, ReportFormat, Span, Style } from "./document/document.ts";
export { formatDecimal, formatFraction } from "./document/numbers.ts";
export { escapeTerminal } from "./document/terminal.ts";
export { formatResult, formatResultInPieces, type ResultFormatOptions } from "./result/format-result.ts";
export { formatRules } from "./rules/format-rules.ts";
export { explainFault, explainTurn } from "./steps/explain-choice.ts";
export { explainStep, explainStepInSpans } from "./steps/explain-step.ts";
export { formatSteps, formatStepTable } from "./steps/format-steps.ts";
