import {
  type Cell,
  type EngineOptions,
  type HandSolve,
  type Problem,
  type Result,
  type Step,
  type TableauOptions,
  type TableauResult,
} from "@pivotkit/core";
import { HandSolver, StepwiseSolver, TableauSolver } from "@pivotkit/core/engine";
import { type LayoutOption, tableauSetup } from "./tableau-form.ts";

/**
 * Solves a problem on the exact tableau, and verifies the answer.
 *
 * @throws ModelError if the problem is malformed, or has integer variables and `relax` is not set.
 * @throws OptionError if an option is not valid, or the table would have more than 1000 rows or a million cells.
 * @throws RuleError if a rule throws or makes an illegal choice.
 */
export function solveByTableau(problem: Problem, options: TableauOptions & LayoutOption = {}): TableauResult {
  return new TableauSolver(problem, ...tableauSetup(options)).solve();
}

/**
 * The steps of {@link solveByTableau}, each made only when it is asked for. The generator returns the result.
 * The clock of `timeLimit` runs between steps too.
 */
export function tableauSteps(
  problem: Problem,
  options: EngineOptions & LayoutOption = {},
): Generator<Step, Result, void> {
  return new StepwiseSolver(problem, ...tableauSetup(options)).steps();
}

/**
 * Makes a person's choices in order, and returns the steps so far with the next choice or the result. To
 * pivot, call it again with one more of the `legal` cells; to undo, with one fewer. Rules only give the hint.
 *
 * @throws OptionError if a choice is not legal.
 */
export function solveByHand(
  problem: Problem,
  choices: readonly Cell[],
  options: EngineOptions & LayoutOption = {},
): HandSolve {
  return new HandSolver(problem, ...tableauSetup(options)).byHand(choices);
}
