import { type Numeric, OptionError, type Result, type Step } from "@pivotkit/core";
import type { Block } from "../document/document.ts";
import { renderInPieces } from "../document/render.ts";
import { REPORT_WIDTH } from "../document/text.ts";
import { stepBlocks, type StepFormatOptions } from "../steps/format-steps.ts";
import { answerBlocks } from "./answer-blocks.ts";
import { runSummary } from "./run-summary.ts";
import { withoutHelpers } from "./without-helpers.ts";

type AnyResult = Result<Numeric> & { steps?: Iterable<Step> | undefined };

/** How to render a result. */
export interface ResultFormatOptions extends StepFormatOptions {
  /** List every variable and constraint. By default a table of over 30 rows keeps its first nonzeros. */
  all?: boolean | undefined;
  /** The model's text, to quote the lines of a conflict from. */
  source?: string | undefined;
}

/**
 * A result for a person to read, as text, Markdown or LaTeX, after its steps if it has them. Long fractions
 * are abbreviated and warnings are left out, except that on `rounding`;
 * `JSON.stringify(result)` has everything. The result may have come through JSON or from a worker.
 * @throws OptionError if the format is unknown, or either argument is not an object.
 */
export function formatResult(result: AnyResult, options: ResultFormatOptions = {}): string {
  return [...formatResultInPieces(result, options)].join("");
}

/** The text of {@link formatResult} a table or paragraph at a time, for a run too long to hold whole. */
export function formatResultInPieces(result: AnyResult, options: ResultFormatOptions = {}): Iterable<string> {
  if (!result?.stats) throw new OptionError("Expected a result of solve, or its parsed JSON.");
  if (typeof options !== "object" || options === null) {
    throw new OptionError('The options must be an object, such as { format: "latex" }.');
  }
  // A simplex table is best read whole, however wide it is.
  const width = options.width ?? (result.steps ? undefined : REPORT_WIDTH);
  return renderInPieces(resultBlocks(result, options), { ...options, width });
}

function* resultBlocks(
  result: AnyResult,
  { all = false, source, layout }: ResultFormatOptions,
): Generator<Block> {
  if (result.steps) {
    const isPriced = result.status === "optimal" && result.sensitivity;
    yield* stepBlocks(result.steps, layout, isPriced ? result.reducedCosts : undefined);
    yield { kind: "heading", text: "Result" };
  }
  yield* answerBlocks(withoutHelpers(result), all, source);
  yield* runSummary(result);
}
