// The verifier's own arithmetic. Nothing is brought to lowest terms, since a gcd of long numbers costs far
// more than the sums being checked. Instead the numbers of a vector are given one denominator.
import { gcd } from "../numbers/gcd.ts";
import type { Quotient } from "../numbers/quotient.ts";

/** A coefficient, and the position of the number that it multiplies. */
export interface Term {
  readonly index: number;
  readonly coefficient: Quotient;
}

export const ZERO: Quotient = { num: 0n, den: 1n };

export function sign({ num }: Quotient): number {
  return num > 0n ? 1 : num < 0n ? -1 : 0;
}

export function add(a: Quotient, b: Quotient): Quotient {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return { num: a.num + b.num, den: a.den };
  const common = gcd(a.den, b.den);
  const widenA = b.den / common;
  return { num: a.num * widenA + b.num * (a.den / common), den: a.den * widenA };
}

export function subtract(a: Quotient, b: Quotient): Quotient {
  return add(a, { num: -b.num, den: b.den });
}

/** The sign of `a − b`. Quick if either is short. */
export function compare(a: Quotient, b: Quotient): number {
  if (b.num === 0n) return sign(a);
  const left = a.num * b.den;
  const right = b.num * a.den;
  return left > right ? 1 : left < right ? -1 : 0;
}

/** Quick if one denominator divides the other, as it does when a result is right. */
export function equal(a: Quotient, b: Quotient): boolean {
  if (a.den === b.den || a.num === 0n) return a.num === b.num;
  if (a.den < b.den) return equal(b, a);
  const widen = a.den / b.den;
  return widen * b.den === a.den ? widen * b.num === a.num : compare(a, b) === 0;
}

/** The sum of each coefficient times its number in the vector. */
export function dot(terms: readonly Term[], vector: readonly Quotient[], check: () => void): Quotient {
  let scale = 1n;
  for (const { index, coefficient } of terms)
    if (vector[index].num !== 0n) scale = clearing(scale, coefficient);
  let sum = ZERO;
  for (const { index, coefficient } of terms) {
    if (vector[index].num === 0n) continue;
    if (vector[index].den !== sum.den) check();
    sum = add(sum, scaledProduct(coefficient, scale, vector[index]));
  }
  return unscaled(sum, scale);
}

/** The sum of each row times its weight, as a vector of the given length. */
export function combine(
  rows: readonly { terms: readonly Term[] }[],
  weights: readonly Quotient[],
  length: number,
  check: () => void,
): Quotient[] {
  const used = rows.flatMap(({ terms }, i) => (weights[i].num === 0n ? [] : [{ terms, weight: weights[i] }]));
  const scales = new Array<bigint>(length).fill(1n);
  for (const { terms } of used) {
    for (const { index, coefficient } of terms) scales[index] = clearing(scales[index], coefficient);
  }
  const sums = new Array<Quotient>(length).fill(ZERO);
  for (const { terms, weight } of used) {
    check();
    for (const { index, coefficient } of terms) {
      if (weight.den !== sums[index].den) check();
      sums[index] = add(sums[index], scaledProduct(coefficient, scales[index], weight));
    }
  }
  return sums.map((sum, j) => unscaled(sum, scales[j]));
}

/** The least multiple of `scale` that makes the coefficient whole. Scaled terms keep the vector's denominator. */
function clearing(scale: bigint, { den }: Quotient): bigint {
  return den === scale || scale % den === 0n ? scale : scale * (den / gcd(scale, den));
}

function scaledProduct({ num, den }: Quotient, scale: bigint, value: Quotient): Quotient {
  return { num: (den === scale ? num : num * (scale / den)) * value.num, den: value.den };
}

function unscaled(sum: Quotient, scale: bigint): Quotient {
  return scale === 1n ? sum : { num: sum.num, den: sum.den * scale };
}

/**
 * The same numbers, as many as is worthwhile over one denominator. That stops growing at the cube of the
 * largest, or a model of many independent parts would make every number as long as all of them together.
 */
export function shareDenominator(vector: readonly Quotient[], check: () => void): readonly Quotient[] {
  const denominators = [...new Set(vector.map(({ den }) => den))].sort((a, b) => (a > b ? -1 : 1));
  if (denominators.length <= 1) return vector;
  let shared = denominators[0];
  const ceiling = (shared ** 3n) << 256n;
  const members = denominators.filter((den) => {
    check();
    const remainder = shared % den;
    if (remainder === 0n) return true;
    if (shared > ceiling) return false;
    shared *= den / gcd(den, remainder);
    return true;
  });
  const widen = new Map<bigint, bigint>();
  for (const den of members) {
    check();
    widen.set(den, shared / den);
  }
  return vector.map((value) => {
    const factor = value.num === 0n ? undefined : widen.get(value.den);
    if (factor === undefined) return value;
    check();
    return { num: value.num * factor, den: shared };
  });
}
