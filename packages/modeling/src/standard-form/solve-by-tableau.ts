import {
  type Cell,
  type EngineOptions,
  type HandSolve,
  OptionError,
  type Problem,
  type Result,
  type Step,
  type TableauOptions,
  type TableauResult,
} from "@pivotkit/core";
import {
  HandSolver,
  type IndexedProblem,
  indexProblem,
  StepwiseSolver,
  type TableauForm,
  TableauSolver,
} from "@pivotkit/core/engine";
import { layOut } from "./layout.ts";
import { answerInModel, pointInModel } from "./map-back.ts";
import { freePrefix } from "./names.ts";
import { standardProblem, substitutions } from "./standard-form.ts";

/** Once a table of this size has filled with long numbers, it takes gigabytes and each pivot takes seconds. */
const MAX_CELLS = 1_000_000;
/** Each row may need an artificial column, so a tall table can become a square one. */
const MAX_ROWS = 1000;

/**
 * Solves a problem on the exact tableau, and verifies the answer.
 *
 * @throws ModelError if the problem is malformed, or has integer variables and `relax` is not set.
 * @throws OptionError if an option is not valid, or the table would have more than 1000 rows or a million cells.
 * @throws RuleError if a rule throws or makes an illegal choice.
 */
export function solveByTableau(problem: Problem, options: TableauOptions = {}): TableauResult {
  return new TableauSolver(problem, options, formOf).solve();
}

/**
 * The steps of {@link solveByTableau}, each made only when it is asked for. The generator returns the result.
 * The clock of `timeLimit` runs between steps too.
 */
export function tableauSteps(problem: Problem, options: EngineOptions = {}): Generator<Step, Result, void> {
  return new StepwiseSolver(problem, options, formOf).steps();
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
  options: EngineOptions = {},
): HandSolve {
  return new HandSolver(problem, options, formOf).byHand(choices);
}

function formOf(model: IndexedProblem, problem: Problem): TableauForm {
  const layout = layOut(problem, model);
  const { rows, columnCount } = layout;
  if (rows.length > MAX_ROWS || (rows.length + 1) * (columnCount + 1) > MAX_CELLS) {
    throw new OptionError(
      `This model is too large for the tableau engine: its table would have ${rows.length} rows and ${columnCount} columns, and the limits are ${MAX_ROWS} rows and ${MAX_CELLS} cells. ` +
        'Use the sparse engine (--engine sparse; in the library, engine: "sparse"), which is exact too but has no steps and no big-m start.',
    );
  }
  const standard = indexProblem(standardProblem(model, layout));
  return {
    standard,
    substitutions: substitutions(model, layout, standard.variableNames),
    negatedRows: rows.flatMap(({ kind }, i) => (kind === "lower" ? [i + 1] : [])),
    artificialPrefix: freePrefix("a", model.variableNames),
    pointInModel: (point) => pointInModel(layout, point),
    answerInModel: (answer) => answerInModel(model, layout, answer),
  };
}
