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

/**
 * The exact value of a number.
 * @throws RangeError if it is not a finite number, with the cause as its message.
 */
export function toRational(value: Numeric): Rational {
  if (typeof value === "number") {
    return Number.isSafeInteger(value) ? rational(BigInt(value)) : parseQuotient(String(value));
  }
  if (typeof value === "bigint") return rational(value);
  if (typeof value === "string") return parseQuotient(value);
  if (value instanceof Rational) return value;
  if (hasFractionParts(value)) return rational(value.s * value.n, value.d);
  throw new RangeError("Expected a number, bigint, string or Fraction.");
}

/** Checks by shape, so that a fraction from another copy of fraction.js or from a worker is accepted. */
function hasFractionParts(value: Partial<Fraction> | null | undefined): boolean {
  return typeof value?.s === "bigint" && typeof value.n === "bigint" && typeof value.d === "bigint";
}

function parseQuotient(text: string): Rational {
  const slash = text.indexOf("/");
  if (slash < 0) return rational(...parseDecimal(text, text));
  const [a, b] = parseDecimal(text.slice(0, slash), text);
  const [c, d] = parseDecimal(text.slice(slash + 1), text);
  return rational(a * d, b * c);
}

function parseDecimal(part: string, whole: string): [numerator: bigint, denominator: bigint] {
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
