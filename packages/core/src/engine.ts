// @pivotkit/core/engine: what engines, readers and writers share. Solving a model needs none of it.
export { bitLength } from "./numbers/bit-length.ts";
export { gcd, shortRemainder } from "./numbers/gcd.ts";
export { lowestTerms } from "./numbers/lowest-terms.ts";
export { toQuotient } from "./numbers/numeric.ts";
export { nearestDouble, type Quotient } from "./numbers/quotient.ts";
export { constraintNames } from "./problem/constraint-names.ts";
export { exactAt, type ExactList } from "./problem/exact-list.ts";
export { type IndexedProblem, indexProblem } from "./problem/indexed-problem.ts";
export type { Answer } from "./result/answer.ts";
export { RuleRunner } from "./rules/rule-runner.ts";
export { chooseEngine } from "./run/choose-engine.ts";
export { runEngine } from "./run/run-engine.ts";
export { LimitReached, Run } from "./run/run.ts";
export { HandSolver } from "./tableau/by-hand.ts";
export type { TableauForm } from "./tableau/form.ts";
export { TableauSolver } from "./tableau/solver.ts";
export { findFaults } from "./verify/verify.ts";
