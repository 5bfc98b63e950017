import type { Result } from "@pivotkit/core";

/** A copy of a result with every exact number in it rounded to the nearest double. */
export function inDoubles(result: Result): Result<number> {
  return rounded(result) as Result<number>;
}

/** A result is plain data, in which only a `Rational` has a class of its own. */
function rounded(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(rounded);
  if (Object.getPrototypeOf(data) !== Object.prototype) return Number(data);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, rounded(value)]));
}
