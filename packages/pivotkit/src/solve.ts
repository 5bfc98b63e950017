import { analyze } from "@pivotkit/analysis";
import { noteRounding } from "@pivotkit/analysis/internal";
import { OptionError, type Problem, type Rational, type Result, type Step } from "@pivotkit/core";
import { chooseEngine } from "@pivotkit/core/engine";
import { hasIntegers, type Outline, outlineOf } from "@pivotkit/core/internal";
import { solveInteger } from "@pivotkit/integer";
import { isClassroomMethod, proveLinear, solveInClassroom } from "@pivotkit/integer/internal";
import { solveByTableau } from "@pivotkit/modeling";
import { tableauSetup } from "@pivotkit/modeling/internal";
import { solveSparse } from "@pivotkit/sparse";
import { type Model, toProblem } from "./model.ts";
import { checkOptions, type SolveOptions } from "./solve-options.ts";

/** Solves a model in floating point, without a proof. The result's numbers are `number`s. */
export function solve(model: Model, options: SolveOptions & { exact: false }): Result<number>;
/** Solves a model exactly, and keeps every table on the way in the result's `steps`. */
export function solve(model: Model, options: SolveOptions & { steps: true }): Result & { steps: Step[] };
/**
 * Solves a linear or integer program exactly. The answer's proof is checked before it is returned. An infeasible or
 * unbounded model, a cycle and a limit are all results, told apart by `status`.
 *
 * @example
 * const result = solve("min 2x + 3y; x + y = 4");
 * if (result.status === "optimal") console.log(`${result.objective}`); // 8
 *
 * @throws ModelError if the model cannot be read.
 * @throws OptionError if an option is unknown, has a bad value or conflicts with another.
 * @throws RuleError if a rule throws or makes an illegal choice.
 */
export function solve(
  model: Model,
  options?: SolveOptions & { exact?: true | undefined },
): Result & { steps?: Step[] };
/** Solves a model, exactly unless `exact` is `false`. */
export function solve(model: Model, options?: SolveOptions): Result<Rational | number> & { steps?: Step[] };
export function solve(model: Model, options: SolveOptions = {}): Result<Rational | number> {
  checkOptions(options);
  const problem = toProblem(model, options);
  return explain(problem, solveProblem(problem, options), options);
}

function solveProblem(problem: Problem, options: SolveOptions): Result<Rational | number> {
  if (!options.relax && hasIntegers(problem)) {
    const { method } = options;
    return isClassroomMethod(method)
      ? solveInClassroom(problem, ...tableauSetup({ ...options, method }))
      : solveInteger(problem, options);
  }
  if (options.onProof && hasIntegers(problem)) {
    throw new OptionError(
      "A proof is about the model as it is stated, so it cannot be had for a relaxation.",
    );
  }
  const engine = chooseEngine(problem, options);
  const result = engine === "tableau" ? solveByTableau(problem, options) : solveSparse(problem, options);
  return options.onProof ? proveLinear(problem, result, options) : result;
}

/** Adds to an engine's result the analysis that the options ask for, any note on rounding, and the outline of the model. */
export function explain(
  problem: Problem,
  result: Result<Rational | number>,
  options: SolveOptions,
  outline: Outline = outlineOf(problem),
): Result<Rational | number> {
  return Object.assign(noteRounding(problem, analyze(problem, result, options), options), outline);
}
