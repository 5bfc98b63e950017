import { ModelError, OptionError, type Verdict, verify as verifyProblem } from "@pivotkit/core";
import { type ModelData, type ModelText, sourceText } from "@pivotkit/modeling";
import { readJsonText } from "@pivotkit/modeling/internal";
import { type Model, toProblem } from "./model.ts";

/**
 * Checks in exact arithmetic that a result proves what it says of a model. The result may come from `solve`
 * or from another solver; whatever is wrong with it is a fault, never an exception. Give a saved result as its
 * JSON, in text or bytes, since `JSON.parse` rounds long numbers and lets a key come twice.
 *
 * @example
 * const { valid, faults } = verify(model, savedText);
 *
 * @param options.proof For an integer model, a VIPR certificate that was kept apart from the result: its text,
 * whole or in pieces, or the bytes of its file, plain or gzipped.
 * @param options.data The data that the model was solved with.
 * @throws ModelError if the model cannot be read.
 * @throws OptionError if `proof` is neither text nor bytes.
 */
export function verify(
  model: Model,
  result: unknown,
  options?: { proof?: ModelText | Iterable<string> | undefined; data?: ModelData | undefined },
): Verdict {
  const problem = toProblem(model, { data: options?.data });
  const given = options?.proof;
  if (given !== undefined && !isBytes(given) && !(Symbol.iterator in Object(given)))
    throw new OptionError("proof must be a VIPR certificate, as text, pieces of text or bytes.");
  let parsed: unknown;
  let proof: string | Iterable<string> | undefined;
  try {
    parsed = typeof result === "string" || isBytes(result) ? readJsonText(sourceText(result)) : result;
  } catch (error) {
    return unreadable("result", error);
  }
  try {
    proof = isBytes(given) ? sourceText(given) : given;
  } catch (error) {
    return unreadable("proof", error);
  }
  return verifyProblem(problem, parsed, { proof });
}

function isBytes(value: unknown): value is Exclude<ModelText, string> {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

function unreadable(subject: string, error: unknown): Verdict {
  if (!(error instanceof ModelError)) throw error;
  return { valid: false, faults: [`The ${subject} cannot be read: ${error.message}`] };
}
