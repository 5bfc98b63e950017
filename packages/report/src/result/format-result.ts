import type { Rational, Result } from "@pivotkit/core";
import type { Block, RenderOptions } from "../document/document.ts";
import { renderInPieces } from "../document/render.ts";
import { answerBlocks } from "./answer-blocks.ts";
import { runSummary } from "./run-summary.ts";

/** How to render a result. */
export interface ResultFormatOptions extends RenderOptions {
  /** List every variable and constraint. By default a table of over 30 rows keeps its first nonzeros. */
  all?: boolean;
}

/**
 * A result for a person to read, as text, Markdown or LaTeX. Long fractions are abbreviated and warnings are
 * left out; `JSON.stringify(result)` has everything.
 */
export function formatResult(result: Result<Rational | number>, options: ResultFormatOptions = {}): string {
  return [...formatResultInPieces(result, options)].join("");
}

/** The text of {@link formatResult} a table or paragraph at a time, for a run too long to hold whole. */
export function formatResultInPieces(
  result: Result<Rational | number>,
  options: ResultFormatOptions = {},
): Iterable<string> {
  return renderInPieces(resultBlocks(result, options.all ?? false), options);
}

function* resultBlocks(result: Result<Rational | number>, all: boolean): Generator<Block> {
  yield* answerBlocks(result, all);
  yield* runSummary(result);
}
