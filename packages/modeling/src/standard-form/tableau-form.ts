// What the tableau engine is given for a model: its standard form, and for a textbook's layout its procedure too.
import { type EngineOptions, OptionError, type Problem, type StepLayout } from "@pivotkit/core";
import { type IndexedProblem, indexProblem, type TableauForm } from "@pivotkit/core/engine";
import { checkLayout, LAYOUT_STARTS, solveAsTextbook } from "@pivotkit/core/internal";
import { layOutAsWritten, withNonnegativeSides } from "./as-written.ts";
import { type Layout, layOut, slackEntry } from "./layout.ts";
import { answerInModel, pointInModel } from "./map-back.ts";
import { freePrefix } from "./names.ts";
import { standardProblem, substitutions } from "./standard-form.ts";

/** Once a table of this size has filled with long numbers, it takes gigabytes and each pivot takes seconds. */
const MAX_CELLS = 1_000_000;
/** Each row may need an artificial column, so a tall table can become a square one. */
const MAX_ROWS = 1000;

/** The option that has a model solved as the books of a layout solve it. */
export interface LayoutOption {
  /**
   * Default `paper`. Under any other, constraints and bounds keep their rows as written, a tie goes to the topmost
   * row, and the default start is `big-m`, or `two-phase` for a `dictionary`.
   */
  layout?: StepLayout | undefined;
}

type FormMaker = (model: IndexedProblem, problem: Problem) => TableauForm;

/**
 * The arguments that follow the problem in the constructor of a solver.
 * @throws OptionError if the layout is unknown.
 */
export function tableauSetup<Options extends EngineOptions & LayoutOption>(
  options: Options,
): [Options, FormMaker] {
  const { layout = "paper" } = options;
  checkLayout(layout);
  if (layout === "paper") return [options, (model, problem) => formOf(model, layOut(problem, model))];
  const start = options.start ?? LAYOUT_STARTS[layout];
  return [{ ...options, start }, (model, problem) => textbookForm(model, problem, layout, start)];
}

function textbookForm(
  model: IndexedProblem,
  problem: Problem,
  layout: StepLayout,
  start: EngineOptions["start"],
): TableauForm {
  let written = layOutAsWritten(problem, model);
  const hasX0 =
    layout === "dictionary" && start === "two-phase" && written.rows.every(({ kind }) => kind !== "equal");
  if (!hasX0 && (start === "two-phase" || start === "big-m")) written = withNonnegativeSides(model, written);
  const surplusRows = written.rows.flatMap((row, i) =>
    row.kind !== "equal" && slackEntry(row) < 0 ? [i + 1] : [],
  );
  const objectiveName = problem.objective?.name;
  return {
    ...formOf(model, written),
    ...(hasX0 && !model.variableNames.includes("x0") && { artificialPrefix: "x" }),
    textbook: { layout, ...(objectiveName && { objectiveName }) },
    procedure: (walk) => solveAsTextbook(walk, hasX0 ? "x0" : { surplusRows }),
  };
}

function formOf(model: IndexedProblem, layout: Layout): TableauForm {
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
    negatedRows: rows.flatMap(({ sign }, i) => (sign < 0 ? [i + 1] : [])),
    artificialPrefix: freePrefix("a", model.variableNames),
    slackPrefix: freePrefix("s", model.variableNames),
    pointInModel: (point) => pointInModel(layout, point),
    answerInModel: (answer) => answerInModel(model, layout, answer),
  };
}
