import { existsSync } from "node:fs";
import { OptionError } from "@pivotkit/core";
import { type ModelSource, readSource } from "./inputs.ts";

/** What a model is likely to have, and a file's name is not. */
const ALGEBRA = /[<>=≤≥]|^(max|min)\w*:? /i;
const AS_TEXT = '-e "min 2x + 3y; x + y = 4"';

/**
 * The model that `solve` was given, as a file or with `-e`.
 * @throws OptionError unless there is exactly one, and it can be read.
 */
export async function modelSource(files: string[], expression: string | undefined): Promise<ModelSource> {
  const [file, another]: (string | undefined)[] = files;
  if (file !== undefined && expression !== undefined) {
    throw new OptionError(
      `Give a file or -e, not both. If "${file}" is part of the model, put the model in quotes.`,
    );
  }
  if (expression !== undefined) return { content: expression };
  if (file === undefined) throw new OptionError(`Give a model: a file, - for standard input, or ${AS_TEXT}.`);
  if (ALGEBRA.test(files.join(" ")) && !existsSync(file)) {
    throw new OptionError(`There is no file "${file}". A model itself goes after -e, in quotes: ${AS_TEXT}.`);
  }
  if (another !== undefined) {
    throw new OptionError(`solve takes one model, but "${another}" follows "${file}".`);
  }
  return readSource(file);
}
