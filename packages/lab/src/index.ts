// Experiments.
export { type FamilyName, generateModel } from "./families/families.ts";
export type { Experiment, RunnerOptions } from "./runner/experiment.ts";
export { mergeRuns } from "./runner/merge.ts";
export { runExperiment } from "./runner/run-experiment.ts";
export type { RunRecord } from "./runner/run-record.ts";
export { serveRuns } from "./runner/serve.ts";

// Statistics and reports.
export { formatSummary } from "./report/format-summary.ts";
export { formatReport, plotProfile, plotRatios } from "./report/render.ts";
export { costsOf, type Measure } from "./statistics/measures.ts";
export { type PairedRatio, pairedRatio } from "./statistics/paired-ratio.ts";
export { type Costs, performanceProfile, type ProfileCurve } from "./statistics/profile.ts";
export { summarize, type Summary } from "./statistics/summary.ts";

// Users' rules.
export { checkRule, type RuleVerdict } from "./rules/conformance.ts";
export { guardRules } from "./rules/guard.ts";
export { loadRules } from "./rules/load.ts";
