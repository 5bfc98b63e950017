import { type Diagnostic, OptionError, type Problem } from "@pivotkit/core";
import { writeAlgebraic } from "./algebraic/write.ts";
import { writeCplex } from "./cplex/write.ts";
import { checkFormat, type Format } from "./format.ts";
import { withOutline } from "./json/outline.ts";
import { writeJson } from "./json/write.ts";
import { writeLpSolve } from "./lpsolve/write.ts";
import { writeMathProg } from "./mathprog/write.ts";
import { writeMps } from "./mps/write.ts";
import { normalize } from "./normalize.ts";

/** Options of {@link write}. */
export interface WriteOptions {
  /** Default `algebraic`. */
  format?: Format | undefined;
}

/** A model as text. */
export interface WrittenModel {
  /** The whole file. */
  text: string;
  /** Each way in which the text departs from the problem: a new name, a scaled row, a rounded number. */
  warnings: Diagnostic[];
}

/** Each returns the file's lines, and may change the problem that it is given. */
const WRITERS = {
  algebraic: writeAlgebraic,
  mps: writeMps,
  cplex: writeCplex,
  lpsolve: writeLpSolve,
  json: writeJson,
  mathprog: writeMathProg,
};

/**
 * Writes a problem in one of the formats, exactly unless a warning says otherwise.
 * @throws ModelError if the problem is malformed.
 * @throws OptionError if an option is not valid.
 */
export function write(problem: Problem, options: WriteOptions = {}): WrittenModel {
  if (typeof options === "string")
    throw new OptionError('The options must be an object, such as { format: "cplex" }.');
  const { format = "algebraic" } = options;
  checkFormat(format);
  const warnings: Diagnostic[] = [];
  const normal = format === "json" ? withOutline(normalize(problem), problem) : normalize(problem);
  const lines = WRITERS[format](normal, (message) => warnings.push({ severity: "warning", message }));
  return { text: `${lines.join("\n")}\n`, warnings };
}
