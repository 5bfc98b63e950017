import Fraction from "fraction.js";
import { gcd } from "./gcd.ts";

/**
 * An exact number in a result: a fraction.js `Fraction` that prints and serialises as `265/8`, and whose
 * `valueOf` stays right when its parts outgrow a double.
 */
export class Rational extends Fraction {
  /** The nearest double. */
  override valueOf(): number {
    const magnitude = toNearestDouble(this.n, this.d);
    return this.s < 0n ? -magnitude : magnitude;
  }

  /** Lowest terms, such as `-7/2`; with `decimalPlaces`, the decimal expansion of fraction.js. */
  override toString(decimalPlaces?: number): string {
    if (decimalPlaces !== undefined) return super.toString(decimalPlaces);
    return `${this.s < 0n ? "-" : ""}${this.n}${this.d === 1n ? "" : `/${this.d}`}`;
  }

  /** Lowest terms, such as `-7/2`. */
  toJSON(): string {
    return this.toString();
  }
}

/** `numerator / denominator` in lowest terms. Far quicker on long numbers than the `Fraction` constructor. */
export function rational(numerator: bigint, denominator: bigint = 1n): Rational {
  if (denominator === 0n) throw new RangeError("Division by zero.");
  let divisor = denominator === 1n ? 1n : gcd(numerator, denominator);
  if (denominator < 0n) divisor = -divisor;
  if (divisor !== 1n) {
    numerator /= divisor;
    denominator /= divisor;
  }
  const value = Object.create(Rational.prototype) as Rational;
  value.s = numerator < 0n ? -1n : 1n;
  value.n = numerator < 0n ? -numerator : numerator;
  value.d = denominator;
  return value;
}

const LARGEST_EXACT_INTEGER = 2n ** 53n;

/** The double nearest to a quotient with a positive denominator. */
export function toNearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator < 0n) return -toNearestDouble(-numerator, denominator);
  if (numerator === 0n) return 0;
  if (numerator <= LARGEST_EXACT_INTEGER && denominator <= LARGEST_EXACT_INTEGER) {
    return Number(numerator) / Number(denominator);
  }
  // A quotient of at least 64 bits, with its last bit set if inexact, rounds as the true value does.
  const shift = 68 - 4 * (numerator.toString(16).length - denominator.toString(16).length);
  if (shift > 0) numerator <<= BigInt(shift);
  else denominator <<= BigInt(-shift);
  const quotient = numerator / denominator;
  const rounded = Number(quotient * denominator === numerator ? quotient : quotient | 1n);
  const half = shift >> 1;
  return rounded * 2 ** -half * 2 ** (half - shift);
}
