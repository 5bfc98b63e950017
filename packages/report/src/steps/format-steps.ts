import type { ByName, Numeric, Step, StepLayout, Subproblem } from "@pivotkit/core";
import type { Block, RenderOptions } from "../document/document.ts";
import { render } from "../document/render.ts";
import { overviewBlocks } from "../subproblems/overview.ts";
import { reducedCostSentences } from "./explain-prices.ts";
import { settingOf } from "./setting.ts";
import { derivationOf, explanationOf, introductionOf, sheetTable } from "./sheet-text.ts";
import { type Sheet, sheetsOf, titleOf } from "./sheets.ts";
import { rowOperations } from "./textbook/row-operations.ts";

/** How to render steps. */
export interface StepFormatOptions extends RenderOptions {
  /**
   * Default: the `layout` that the model was solved with, or else `paper`. Only a solve with that option keeps
   * bounds as rows and starts as the books do.
   */
  layout?: StepLayout | undefined;
}

/**
 * Every table of a solve, each followed by the reason for the next step, as text, Markdown or a LaTeX
 * document. The steps may be a result's `steps`, or the same read back from JSON; in the `paper` layout, any
 * run of them.
 *
 * @throws OptionError if the format or the layout is unknown.
 */
export function formatSteps(steps: Iterable<Step>, options: StepFormatOptions = {}): string {
  return render(stepBlocks(steps, options.layout), options);
}

/**
 * One step's table alone. If the `next` step is given, its pivot and ratios are marked. A textbook's layout
 * also needs the `first` step of the solve.
 * @throws OptionError if the format or the layout is unknown.
 */
export function formatStepTable(
  step: Step,
  next?: Step,
  options: StepFormatOptions & { first?: Step | undefined } = {},
): string {
  const setting = settingOf(options.first ?? step, options.layout);
  return render([sheetTable({ setting, step, next })], options);
}

/** The blocks of {@link formatSteps}, made as they are read. A textbook's layout tells where it has any `reducedCosts`. */
export function* stepBlocks(
  steps: Iterable<Step>,
  layout?: StepLayout,
  reducedCosts?: ByName<Numeric>,
): Generator<Block> {
  const subproblems = new Set<Subproblem>();
  for (const sheet of sheetsOf(steps, (first) => settingOf(first, layout))) {
    if (sheet.subproblem) subproblems.add(sheet.subproblem);
    yield* sheetBlocks(sheet);
    if (
      reducedCosts &&
      !sheet.subproblem &&
      sheet.next?.kind === "optimal" &&
      sheet.setting.layout !== "paper"
    ) {
      yield { kind: "paragraph", text: reducedCostSentences(sheet, reducedCosts) };
    }
  }
  yield* overviewBlocks([...subproblems]);
}

/** A sheet's table under its title, and then the reason for the next step and its row operations. */
function sheetBlocks(sheet: Sheet): Block[] {
  const heading: Block = { kind: "heading", text: titleOf(sheet) };
  const introduction: Block = { kind: "paragraph", text: introductionOf(sheet) };
  return [
    ...(sheet.subproblem?.parent ? [heading, introduction] : [introduction, heading]),
    { kind: "list", items: derivationOf(sheet) },
    sheetTable(sheet),
    { kind: "paragraph", text: explanationOf(sheet) },
    { kind: "list", items: rowOperations(sheet) },
  ];
}
