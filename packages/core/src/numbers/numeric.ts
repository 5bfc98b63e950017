import type Fraction from "fraction.js";
import { Rational, rational } from "./rational.ts";

/**
 * A number in a model, always read exactly. A `number` stands for its shortest decimal text, so `0.1` is
 * 1/10. A string holds a decimal or a quotient of two, such as `"1e-400"` or `"-2/3"`.
 */
export type Numeric = number | bigint | string | Fraction;

/** Past this exponent a few characters of input would ask for an enormous integer. */
const MAX_EXPONENT = 10_000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Two decimals of at most 15 digits never round to the same double. */
const SHORT_DECIMAL_LIMIT = 1e15;

/** A number as a numerator and a positive denominator, which may have a common factor. */
export type Quotient = [numerator: bigint, denominator: bigint];

/**
 * The exact value of a number.
 * @throws RangeError if it is not a finite number, with the cause as its message.
 */
export function toRational(value: Numeric): Rational {
  if (value instanceof Rational) return value;
  const [numerator, denominator] = toQuotient(value);
  return rational(numerator, denominator);
}

/**
 * The exact value of a number, without the cost of bringing it to lowest terms.
 * @throws RangeError if it is not a finite number, with the cause as its message.
 */
export function toQuotient(value: Numeric): Quotient {
  if (typeof value === "number") return shortDecimal(value) ?? parseQuotient(String(value));
  if (typeof value === "bigint") return [value, 1n];
  if (typeof value === "string") return parseQuotient(value);
  if (hasFractionParts(value)) return quotient(value.s === 1n ? value.n : value.s * value.n, value.d);
  throw new RangeError("Expected a number, bigint, string or Fraction.");
}

/** Most numbers in a model have few digits, and those can be found without printing the double. */
function shortDecimal(value: number): Quotient | undefined {
  if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
  for (let scale = 10; scale <= SHORT_DECIMAL_LIMIT; scale *= 10) {
    const digits = Math.round(value * scale);
    if (!(Math.abs(digits) < SHORT_DECIMAL_LIMIT)) break;
    if (digits / scale === value) return [BigInt(digits), BigInt(scale)];
  }
  return undefined;
}

function quotient(numerator: bigint, denominator: bigint): Quotient {
  if (denominator === 0n) throw new RangeError("Division by zero.");
  return denominator < 0n ? [-numerator, -denominator] : [numerator, denominator];
}

/** Checks by shape, so that a fraction from another copy of fraction.js or from a worker is accepted. */
function hasFractionParts(value: Partial<Fraction> | null | undefined): boolean {
  return typeof value?.s === "bigint" && typeof value.n === "bigint" && typeof value.d === "bigint";
}

function parseQuotient(text: string): Quotient {
  const slash = text.indexOf("/");
  if (slash < 0) return parseDecimal(text, text);
  const [a, b] = parseDecimal(text.slice(0, slash), text);
  const [c, d] = parseDecimal(text.slice(slash + 1), text);
  return quotient(a * d, b * c);
}

function parseDecimal(part: string, whole: string): Quotient {
  const match = DECIMAL.exec(part.trim());
  if (!match) throw new RangeError(`${JSON.stringify(whole.slice(0, 40))} is not a finite number.`);
  const [, sign, integer, decimals = "", exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new RangeError(`An exponent may be at most ${MAX_EXPONENT} in size.`);
  }
  const digits = BigInt(sign + integer + decimals);
  const power = Number(exponent) - decimals.length;
  return power >= 0 ? [digits * 10n ** BigInt(power), 1n] : [digits, 10n ** BigInt(-power)];
}
