// Numbers and inequalities, kept short enough for tables that have many of them in a row.
import { type Numeric, type Rational, rational } from "@pivotkit/core";
import { type Inline, nameSpan, type Span } from "../document/document.ts";
import { formatDecimal } from "../document/numbers.ts";
import { readValue, signOf } from "../document/value.ts";

export type Term = readonly [variable: string, coefficient: Numeric];

/** A fraction with a part this large is harder to read than a decimal that ends. */
const LONG_PART = 100_000n;

/** The significant digits of a rounded number. */
const ROUNDED_DIGITS = 8;

/** An exact form of up to this many digits is hardly longer than a rounded one. */
const EXACT_DIGITS = 12;
const TOO_LONG = 10n ** BigInt(EXACT_DIGITS);

/** Set as the sign of a number is. */
const MINUS: Span = { kind: "number", text: "-" };

export const RELATIONS = { lower: "≥", upper: "≤", equal: "=" } as const;

/** A number as a short fraction or decimal. It is rounded only if it has neither. */
export function compactNumber(given: Numeric): Span {
  const value = readValue(given);
  return { kind: "number", text: shortForm(value) ?? formatDecimal(value, ROUNDED_DIGITS) };
}

function shortForm(value: Rational | number): string | undefined {
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : undefined;
  if (value.n < LONG_PART && value.d < LONG_PART) return value.toString();
  if (value.n >= TOO_LONG || value.d >= TOO_LONG) return undefined;
  const decimal = formatDecimal(value, EXACT_DIGITS);
  if (!decimal.startsWith("≈")) return decimal;
  return `${value.n}${value.d}`.length <= EXACT_DIGITS ? value.toString() : undefined;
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

/** Such as `2 x − y ≤ 4`. `omitted` counts further terms that are left out. */
export function inequality(
  terms: readonly Term[],
  omitted: number,
  relation: string,
  limit: Numeric,
): Inline {
  const rest = omitted > 0 ? ` + … (${omitted} more)` : "";
  return [terms.length > 0 ? terms.map(signedTerm) : "0", rest, ` ${relation} `, compactNumber(limit)];
}

function signedTerm([name, coefficient]: Term, position: number): Inline {
  const size = compactNumber(magnitude(coefficient));
  const isUnit = size.text === "1";
  if (position === 0 && !isUnit) return [compactNumber(coefficient), " ", nameSpan(name)];
  const [plus, minus] = position === 0 ? ["", MINUS] : [" + ", [" ", MINUS, " "]];
  return [signOf(coefficient) < 0 ? minus : plus, isUnit ? "" : [size, " "], nameSpan(name)];
}
