import { OptionError } from "../errors.ts";
import { hasFractionParts, toQuotient } from "../numbers/numeric.ts";
import { nearestDouble } from "../numbers/quotient.ts";
import type { Rational } from "../numbers/rational.ts";
import type { OptimalResult, Result } from "./result.ts";

/** A copy of an optimum with each exact number rounded to the nearest double, and so with `exact: false`. */
export function toDoubles(result: OptimalResult<Rational | number>): OptimalResult<number>;
/**
 * A copy of a result with each exact number in it, at any depth, rounded to the nearest double. Rounded
 * numbers prove nothing, so the copy has `exact: false`.
 * @throws OptionError if it is given anything else, or a result whose numbers JSON has made text.
 */
export function toDoubles(result: Result<Rational | number>): Result<number>;
export function toDoubles(result: Result<Rational | number> & { steps?: unknown }): Result<number> {
  const { status, best, objective = best?.objective } = Object(result);
  if (status === undefined || typeof objective === "string") {
    throw new OptionError(
      "toDoubles takes a whole result, before it is made JSON. For one number, use Number(toRational(value)).",
    );
  }
  // Steps hold only text, and each works out its table when it is read.
  const { steps, ...answer } = result;
  return { ...(rounded(answer) as Result<number>), exact: false, ...(steps !== undefined && { steps }) };
}

function rounded(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(rounded);
  if (hasFractionParts(data)) return nearestDouble(toQuotient(data));
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, rounded(value)]));
}
