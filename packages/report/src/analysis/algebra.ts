// Numbers and inequalities, kept short enough for tables that have many of them in a row.
import { type Rational, rational } from "@pivotkit/core";
import { type Inline, nameSpan, type Span } from "../document/document.ts";
import { formatDecimal } from "../document/numbers.ts";

export type Value = Rational | number;

export type Term = readonly [variable: string, coefficient: Value];

/** A fraction with a part this large is harder to read than its decimal. */
const LONG_PART = 100_000n;

/** The significant digits of a rounded number. */
const DIGITS = 8;

/** Set as the sign of a number is. */
const MINUS: Span = { kind: "number", text: "-" };

export const RELATIONS = { lower: "≥", upper: "≤", equal: "=" } as const;

/** A number as a short fraction, or else as a decimal. */
export function compactNumber(value: Value): Span {
  const isShort = typeof value !== "number" && value.d < LONG_PART && value.n < LONG_PART;
  return { kind: "number", text: isShort ? value.toString() : formatDecimal(value, DIGITS) };
}

export function signOf(value: Value): number {
  return typeof value === "number" ? Math.sign(value) : value.n === 0n ? 0 : Number(value.s);
}

export function product(a: Value, b: Value): Value {
  if (typeof a === "number" || typeof b === "number") return Number(a) * Number(b);
  return rational(a.s * b.s * a.n * b.n, a.d * b.d);
}

export function magnitude(value: Value): Value {
  return typeof value === "number" ? Math.abs(value) : rational(value.n, value.d);
}

/** Such as `2 x − y ≤ 4`. `omitted` counts further terms that are left out. */
export function inequality(terms: readonly Term[], omitted: number, relation: string, limit: Value): Inline {
  const rest = omitted > 0 ? ` + … (${omitted} more)` : "";
  return [terms.length > 0 ? terms.map(signedTerm) : "0", rest, ` ${relation} `, compactNumber(limit)];
}

function signedTerm([name, coefficient]: Term, position: number): Inline {
  const size = compactNumber(magnitude(coefficient));
  const [plus, minus] = position === 0 ? ["", MINUS] : [" + ", [" ", MINUS, " "]];
  return [signOf(coefficient) < 0 ? minus : plus, size.text === "1" ? "" : [size, " "], nameSpan(name)];
}
