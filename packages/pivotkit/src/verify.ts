import { type Verdict, verify as verifyProblem } from "@pivotkit/core";
import { type Model, toProblem } from "./model.ts";

/**
 * Checks in exact arithmetic that a result proves what it says of a model. The result may come from `solve`,
 * from `JSON.parse` or from another solver; whatever is wrong with it is a fault, never an exception.
 *
 * @example
 * const { valid, faults } = verify(model, JSON.parse(text));
 *
 * @throws ModelError if the model cannot be read.
 */
export function verify(model: Model, result: unknown): Verdict {
  return verifyProblem(toProblem(model), result);
}
