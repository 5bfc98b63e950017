// The verifier's own arithmetic. Nothing is brought to lowest terms, since a gcd of long numbers costs far
// more than the sums being checked. Instead the numbers of a vector are given one denominator.
import { gcd } from "../numbers/gcd.ts";
import { type Numeric, toQuotient } from "../numbers/numeric.ts";

/** `n / d` with `d > 0`. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

/** A coefficient, and the position of the number that it multiplies. */
export interface Term {
  readonly index: number;
  readonly coefficient: Ratio;
}

export const ZERO: Ratio = { n: 0n, d: 1n };

/** @throws RangeError if the value is not a finite number. */
export function toRatio(value: unknown): Ratio {
  const [n, d] = toQuotient(value as Numeric);
  return { n, d };
}

export function sign({ n }: Ratio): number {
  return n > 0n ? 1 : n < 0n ? -1 : 0;
}

export function add(a: Ratio, b: Ratio): Ratio {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  if (a.d === b.d) return { n: a.n + b.n, d: a.d };
  const common = gcd(a.d, b.d);
  const widenA = b.d / common;
  return { n: a.n * widenA + b.n * (a.d / common), d: a.d * widenA };
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, { n: -b.n, d: b.d });
}

/** The sign of `a − b`. Quick if either is short. */
export function compare(a: Ratio, b: Ratio): number {
  const left = a.n * b.d;
  const right = b.n * a.d;
  return left > right ? 1 : left < right ? -1 : 0;
}

/** Quick if one denominator divides the other, as it does when a result is right. */
export function equal(a: Ratio, b: Ratio): boolean {
  if (a.d < b.d) return equal(b, a);
  const widen = a.d / b.d;
  return widen * b.d === a.d ? widen * b.n === a.n : compare(a, b) === 0;
}

/** The sum of each coefficient times its number in the vector. */
export function dot(terms: readonly Term[], vector: readonly Ratio[], check: () => void): Ratio {
  let scale = 1n;
  for (const { index, coefficient } of terms) {
    if (vector[index].n === 0n || scale % coefficient.d === 0n) continue;
    scale *= coefficient.d / gcd(scale, coefficient.d);
  }
  let sum = ZERO;
  for (const { index, coefficient } of terms) {
    const { n, d } = vector[index];
    if (n === 0n) continue;
    if (d !== sum.d) check();
    sum = add(sum, { n: coefficient.n * (scale / coefficient.d) * n, d });
  }
  return scale === 1n ? sum : { n: sum.n, d: sum.d * scale };
}

/**
 * The same numbers, as many as is worthwhile over one denominator. That stops growing at the cube of the
 * largest, or a model of many independent parts would make every number as long as all of them together.
 */
export function shareDenominator(vector: readonly Ratio[], check: () => void): Ratio[] {
  const denominators = [...new Set(vector.map(({ d }) => d))].sort((a, b) => (a > b ? -1 : 1));
  let shared = denominators[0] ?? 1n;
  const ceiling = (shared ** 3n) << 256n;
  const members = denominators.filter((d) => {
    check();
    const remainder = shared % d;
    if (remainder === 0n) return true;
    if (shared > ceiling) return false;
    shared *= d / gcd(d, remainder);
    return true;
  });
  const widen = new Map<bigint, bigint>();
  for (const d of members) {
    check();
    widen.set(d, shared / d);
  }
  return vector.map((value) => {
    const factor = value.n === 0n ? undefined : widen.get(value.d);
    if (factor === undefined) return value;
    check();
    return { n: value.n * factor, d: shared };
  });
}
