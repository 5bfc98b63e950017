// Arithmetic modulo a prime of 24 bits, in doubles. Residues are kept between about −p/2 and p/2, and a run
// of products is added up exactly before it is reduced.

/** Every prime is just below 2 to this power. */
export const PRIME_BITS = 24;

/** This many products of a digit (below 2²⁴) and a residue (about 2²³ at most) add up to less than 2⁵³. */
export const EXACT_RUN = 60;

/** Adding and then subtracting this rounds a double to an integer, far quicker than Math.round. */
const ROUNDER = 2 ** 52 + 2 ** 51;

/** The largest prime below a number. */
export function primeBelow(limit: number): number {
  for (let candidate = (limit - 2) | 1; ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** The multiple of the prime that is nearest to a value, or next to nearest. `reciprocal` is `1 / prime`. */
export function nearestMultiple(value: number, reciprocal: number): number {
  return value * reciprocal + ROUNDER - ROUNDER;
}

/** The residue of an integer; exactly 0 for a multiple of the prime. */
export function reduce(value: number, prime: number, reciprocal: number): number {
  return value - prime * nearestMultiple(value, reciprocal);
}

/** The inverse of a nonzero residue, by the extended Euclidean algorithm. */
export function invert(residue: number, prime: number): number {
  let a = prime;
  let b = residue < 0 ? residue + prime : residue;
  let previous = 0;
  let current = 1;
  while (b > 1) {
    const quotient = Math.floor(a / b);
    const remainder = a - quotient * b;
    const next = previous - quotient * current;
    a = b;
    b = remainder;
    previous = current;
    current = next;
  }
  return current;
}

/** Sparse lines of small integers. Line `i` owns the entries from `start[i]` up to `start[i + 1]`. */
export interface PackedLines {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** Entries of a sparse matrix in any order. */
export class Entries {
  readonly row: number[] = [];
  readonly column: number[] = [];
  readonly value: number[] = [];

  add(row: number, column: number, value: number): void {
    this.row.push(row);
    this.column.push(column);
    this.value.push(value);
  }
}

/** Sorts entries into `count` lines: entry `k` goes to line `line[k]`. */
export function pack(count: number, line: number[], index: number[], value: number[]): PackedLines {
  const packed = {
    start: new Int32Array(count + 1),
    index: new Int32Array(line.length),
    value: new Float64Array(line.length),
  };
  for (let k = 0; k < line.length; k++) packed.start[line[k]]++;
  for (let i = 0; i < count; i++) packed.start[i + 1] += packed.start[i];
  for (let k = line.length - 1; k >= 0; k--) {
    const slot = --packed.start[line[k]];
    packed.index[slot] = index[k];
    packed.value[slot] = value[k];
  }
  return packed;
}

/** The sum of `value[k] · vector[base + index[k]]` over at most EXACT_RUN entries. */
export function sumRun(
  { index, value }: PackedLines,
  from: number,
  to: number,
  vector: Float64Array,
  base: number,
): number {
  // Two sums, so that each addition need not wait for the one before.
  let even = 0;
  let odd = 0;
  let k = from;
  for (; k + 1 < to; k += 2) {
    even += value[k] * vector[base + index[k]];
    odd += value[k + 1] * vector[base + index[k + 1]];
  }
  if (k < to) even += value[k] * vector[base + index[k]];
  return even + odd;
}
