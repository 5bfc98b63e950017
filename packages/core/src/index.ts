// Models and results.
export { type Diagnostic, ModelError, OptionError, RuleError, type SourceRange } from "./errors.ts";
export { type Numeric, toRational } from "./numbers/numeric.ts";
export { type Rational, rational } from "./numbers/rational.ts";
export type { Constraint, Objective, Problem, Terms, Variable } from "./problem/problem.ts";
export type { Conflict, ProofLine } from "./result/conflict.ts";
export type { Limit } from "./result/limit.ts";
export type {
  Basis,
  ByName,
  CycledResult,
  InfeasibleResult,
  LimitResult,
  OptimalResult,
  Residuals,
  Result,
  UnboundedResult,
} from "./result/result.ts";
export type {
  Activity,
  ConstraintSensitivity,
  Interval,
  Sensitivity,
  SideSensitivity,
  VariableSensitivity,
} from "./result/sensitivity.ts";
export { toDoubles } from "./result/to-doubles.ts";
export type { Engine, PivotCounts, Safeguard, SearchStats, Start, Stats } from "./result/stats.ts";
export type { EngineOptions, Progress, SearchProgress } from "./run/options.ts";
export { type Verdict, verify } from "./verify/verify.ts";

// The tableau.
export type { Cell, CellFault, HandSolve, HandTurn } from "./tableau/by-hand.ts";
export type { StepLayout } from "./tableau/layouts.ts";
export { solveTable } from "./tableau/solve-table.ts";
export type { TableauOptions, TableauResult } from "./tableau/solver.ts";
export type { PivotReason, PivotStage, Step, StepReasons, StepTable, Substitution } from "./tableau/step.ts";
export type { Subproblem } from "./tableau/subproblem.ts";

// Pivot rules.
export { builtInRules } from "./rules/catalogue.ts";
export { withFallback } from "./rules/fallback.ts";
export type { RuleChoice } from "./rules/resolve.ts";
export type { Pivot, PivotView, Rule } from "./rules/rule.ts";
export type { Gains, SearchView } from "./rules/search-view.ts";
export type { Family, Member } from "./problem/family.ts";
