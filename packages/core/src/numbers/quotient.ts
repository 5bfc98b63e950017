import { bitLength } from "./bit-length.ts";

/** An exact number that need not be in lowest terms, which spares long numbers a costly gcd. */
export interface Quotient {
  /** The numerator, with the number's sign. */
  readonly num: bigint;
  /** The denominator, always positive. */
  readonly den: bigint;
}

const LARGEST_EXACT_INTEGER = 2n ** 53n;

/** Below 2 to this power, doubles have fewer than 53 bits. */
const LEAST_NORMAL_EXPONENT = -1022;

/** The nearest double that is finite, and zero only if the quotient is. */
export function finiteDouble(value: Quotient): number {
  if (value.num === 0n) return 0;
  const magnitude = Math.min(Math.max(Math.abs(nearestDouble(value)), Number.MIN_VALUE), Number.MAX_VALUE);
  return value.num < 0n ? -magnitude : magnitude;
}

/** The double nearest to a quotient, ties to even, however long its parts are. */
export function nearestDouble({ num, den }: Quotient): number {
  if (num < 0n) return -nearestDouble({ num: -num, den });
  if (num === 0n) return 0;
  if (num <= LARGEST_EXACT_INTEGER && den <= LARGEST_EXACT_INTEGER) return Number(num) / Number(den);
  const exponent = bitLength(num) - bitLength(den);
  // An integer quotient with bits to spare, its last bit set if inexact, rounds as the true value does.
  const shift = 64 - Math.max(exponent, LEAST_NORMAL_EXPONENT);
  if (shift > 0) num <<= BigInt(shift);
  else den <<= BigInt(-shift);
  let scaled = num / den;
  if (scaled * den !== num) scaled |= 1n;
  // A subnormal must be rounded once only, at its own last place. An added leading bit puts that place last.
  const padding = exponent <= LEAST_NORMAL_EXPONENT && scaled < 1n << 64n ? 1n << 64n : 0n;
  const rounded = Number(scaled + padding) - Number(padding);
  const half = shift >> 1;
  return rounded * 2 ** -half * 2 ** (half - shift);
}
