// Reading, solving and checking.
export { parse } from "@pivotkit/modeling";
export type {
  AttributeModel,
  DataSource,
  DataValues,
  Format,
  GlpkModel,
  ModelData,
  ModelText,
  ParsedProblem,
  ParseOptions,
} from "@pivotkit/modeling";
export type { Model } from "./model.ts";
export type { SolveOptions } from "./solve-options.ts";
export { solve } from "./solve.ts";
export { createSolver } from "./solver/create-solver.ts";
export type { NewVariable, Solver } from "./solver/solver.ts";
export { verify } from "./verify.ts";

// Building a model in code.
export type { Comparison, Expression, Operand } from "./builder/expression.ts";
export type { Family } from "./builder/family.ts";
export type { ConstraintHandle, VariableHandle } from "./builder/handles.ts";
export { createModel, type ModelBuilder, type VariableOptions } from "./builder/model-builder.ts";
export { sum } from "./builder/sum.ts";

// Numbers.
export { toDoubles, toRational } from "@pivotkit/core";

// Models, options and results.
export type {
  Basis,
  Conflict,
  Constraint,
  CycledResult,
  Engine,
  InfeasibleResult,
  LimitResult,
  Numeric,
  Objective,
  OptimalResult,
  Problem,
  Progress,
  Rational,
  Result,
  Sensitivity,
  Start,
  Stats,
  Step,
  Terms,
  UnboundedResult,
  Variable,
  Verdict,
} from "@pivotkit/core";

// Parts of the above. A program that emits declarations must be able to name each of them.
export type {
  Activity,
  ByName,
  ConstraintSensitivity,
  Interval,
  Limit,
  PivotCounts,
  PivotReason,
  PivotStage,
  ProofLine,
  Residuals,
  Safeguard,
  SearchProgress,
  SearchStats,
  SideSensitivity,
  StepLayout,
  StepReasons,
  StepTable,
  Subproblem,
  Substitution,
  VariableSensitivity,
} from "@pivotkit/core";
export type { Method } from "@pivotkit/integer";
export type { ParsedConstraint, ParsedObjective, ParsedVariable } from "@pivotkit/modeling";
export type { WarmStart } from "@pivotkit/sparse";

// Errors.
export { type Diagnostic, ModelError, OptionError, RuleError, type SourceRange } from "@pivotkit/core";

// Rules.
export {
  builtInRules,
  type Gains,
  type Pivot,
  type PivotView,
  type Rule,
  type RuleChoice,
  type SearchView,
  withFallback,
} from "@pivotkit/core";
