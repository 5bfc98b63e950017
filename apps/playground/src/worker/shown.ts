import type { Rational } from "@pivotkit/core";
import { formatDecimal } from "@pivotkit/report";

/** Data with each exact number as text, which is how it can be sent to the page. */
export type Shown<T> = T extends Rational
  ? string
  : T extends object
    ? { [Key in keyof T]: Shown<T[Key]> }
    : T;

/** Nobody reads a longer fraction, and a large model has thousands of them with thousands of digits. */
const LONG = 10n ** 24n;

/** A short number stays exact, as `265/8`; a long one becomes a decimal, as `≈5501.845888`. */
export function shown<T>(data: T): Shown<T> {
  return convert(data) as Shown<T>;
}

function convert(data: unknown): unknown {
  if (isRational(data)) return data.n < LONG && data.d < LONG ? data.toString() : formatDecimal(data);
  if (Array.isArray(data)) return data.map(convert);
  if (typeof data !== "object" || data === null) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, convert(value)]));
}

function isRational(data: unknown): data is Rational {
  return typeof (data as Partial<Rational> | null | undefined)?.n === "bigint";
}
