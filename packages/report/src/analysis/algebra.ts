// Numbers and inequalities, kept short enough for tables that have many of them in a row.
import { type Numeric, type Rational, rational } from "@pivotkit/core";
import { type Inline, nameSpan, type Span } from "../document/document.ts";
import { exactDecimal, formatDecimal } from "../document/numbers.ts";
import { readValue, signOf } from "../document/value.ts";

export type Term = readonly [variable: string, coefficient: Numeric];

/** The size of a fraction with a part this large is hard to see. */
const LONG_PART = 100n;

/** The significant digits of a rounded number, and of one that stands beside its fraction. */
const ROUNDED_DIGITS = 8;
const GLOSS_DIGITS = 6;

/** An exact form of up to this many digits is hardly longer than a rounded one. */
const EXACT_DIGITS = 12;
const TOO_LONG = 10n ** BigInt(EXACT_DIGITS);

/** The most digits that a program prints of a double. */
const DOUBLE_DIGITS = 17;

/** Set as the sign of a number is. */
const MINUS: Span = { kind: "number", text: "-" };

export const RELATIONS = { lower: "≥", upper: "≤", equal: "=" } as const;

/** A number as a decimal that ends, or else as a fraction. It is rounded only if neither is short. */
export function compactNumber(given: Numeric): Span {
  const value = readValue(given);
  return { kind: "number", text: shortForm(value) ?? formatDecimal(value, ROUNDED_DIGITS) };
}

function shortForm(value: Rational | number): string | undefined {
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : undefined;
  const isShort = value.n < TOO_LONG && value.d < TOO_LONG && `${value.n}${value.d}`.length <= EXACT_DIGITS;
  return exactDecimal(value, EXACT_DIGITS) ?? (isShort ? value.toString() : undefined);
}

function isLongFraction(given: Numeric): boolean {
  const value = readValue(given);
  if (typeof value === "number" || (value.n < LONG_PART && value.d < LONG_PART)) return false;
  return shortForm(value)?.includes("/") ?? false;
}

/** A compact number, with a decimal beside it if it is a long fraction. */
export function glossedNumber(given: Numeric): Inline {
  if (!isLongFraction(given)) return compactNumber(given);
  const decimal: Span = { kind: "number", text: formatDecimal(readValue(given), GLOSS_DIGITS) };
  return [compactNumber(given), " (", decimal, ")"];
}

/** A compact number, with a decimal in its place if it is a long fraction. */
export function roundedNumber(given: Numeric): Span {
  if (!isLongFraction(given)) return compactNumber(given);
  return { kind: "number", text: formatDecimal(readValue(given), ROUNDED_DIGITS) };
}

/** A number of the model. Its last digit may be what a conflict turns on, as in `0.30000000000000004`. */
function statedNumber(given: Numeric): Span {
  const value = readValue(given);
  const text = typeof value === "number" ? undefined : exactDecimal(value, DOUBLE_DIGITS);
  return text === undefined ? compactNumber(value) : { kind: "number", text };
}

export function product(first: Numeric, second: Numeric): Rational | number {
  const [a, b] = [readValue(first), readValue(second)];
  if (typeof a === "number" || typeof b === "number") return Number(a) * Number(b);
  return rational(a.s * b.s * a.n * b.n, a.d * b.d);
}

export function magnitude(given: Numeric): Rational | number {
  const value = readValue(given);
  return typeof value === "number" ? Math.abs(value) : rational(value.n, value.d);
}

/** A number that was worked out from the model's: whole if it is a decimal that ends, and else short. */
export function derivedNumber(given: Numeric): Span {
  return isLongFraction(given) ? roundedNumber(given) : statedNumber(given);
}

/** Such as `2 x − y ≤ 4`. `omitted` counts further terms that are left out. */
export function inequality(
  terms: readonly Term[],
  omitted: number,
  relation: string,
  limit: Numeric,
  show: (value: Numeric) => Span = statedNumber,
): Inline {
  const left = terms.map((term, position) => signedTerm(term, position, show));
  const rest = omitted > 0 ? ` + … (${omitted} more)` : "";
  return [terms.length > 0 ? left : "0", rest, ` ${relation} `, show(limit)];
}

export function signedTerm(
  [name, coefficient]: Term,
  position: number,
  show: (value: Numeric) => Span,
): Inline {
  const size = show(magnitude(coefficient));
  const isUnit = size.text === "1";
  if (position === 0 && !isUnit) return [show(coefficient), " ", nameSpan(name)];
  const [plus, minus] = position === 0 ? ["", MINUS] : [" + ", [" ", MINUS, " "]];
  return [signOf(coefficient) < 0 ? minus : plus, isUnit ? "" : [size, " "], nameSpan(name)];
}
