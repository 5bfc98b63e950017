import type { Format } from "./format.ts";
import { readMps } from "./mps/read.ts";
import type { ParsedProblem } from "./parsed-problem.ts";
import { decode, type ModelText } from "./reading/decode.ts";

/** Options of {@link parse}. */
export interface ParseOptions {
  /** Default: detected from the content. */
  format?: Format;
}

/**
 * Reads a model from text, or from the bytes of a file.
 * @throws ModelError with every diagnostic, if the model has an error.
 */
export function parse(input: ModelText, options: ParseOptions = {}): ParsedProblem {
  void options;
  const { text, warnings } = decode(input);
  const problem = readMps(text);
  problem.warnings.unshift(...warnings);
  return problem;
}
