import type { Step } from "@pivotkit/core";
import type { Block, RenderOptions } from "../document/document.ts";
import { render } from "../document/render.ts";
import { stepSentences } from "./explain-step.ts";
import { stepTable } from "./step-table.ts";

/** These only draw a conclusion from the table before them. */
const ENDINGS: readonly Step["kind"][] = ["optimal", "infeasible", "unbounded", "cycled"];

/**
 * Every table of a solve, each followed by the reason for the next step, as text, Markdown or a LaTeX
 * document. The steps may be any run of a result's `steps`, or the same read back from JSON.
 *
 * @throws OptionError if the format is unknown.
 */
export function formatSteps(steps: Iterable<Step>, options: RenderOptions = {}): string {
  return render(stepBlocks(steps), options);
}

/**
 * One step's table alone. If the `next` step is given, its pivot and ratios are marked.
 * @throws OptionError if the format is unknown.
 */
export function formatStepTable(step: Step, next?: Step, options: RenderOptions = {}): string {
  return render([stepTable(step, next)], options);
}

/** The blocks of {@link formatSteps}, made as they are read. */
export function* stepBlocks(steps: Iterable<Step>): Generator<Block> {
  let previous: Step | undefined;
  let tables = 0;
  function* table(step: Step, next?: Step): Generator<Block> {
    if (tables > 0 && ENDINGS.includes(step.kind)) return;
    yield { kind: "heading", text: `Table ${++tables}` };
    yield stepTable(step, next);
  }
  for (const step of steps) {
    if (previous) yield* table(previous, step);
    yield { kind: "paragraph", text: stepSentences(step) };
    previous = step;
  }
  if (previous) yield* table(previous);
}
