// Euclid's algorithm on long numbers. Its first quotients depend only on the leading bits, so they are found
// there, in doubles (Lehmer) or by recursion (the half-gcd), and applied to the whole numbers as one matrix.
// Every matrix has determinant ±1, so the gcd is kept even where a quotient was slightly off.
import { bitLength } from "./bit-length.ts";

/** `[p, q, r, s]` takes the pair `(a, b)` to `(pa + qb, ra + sb)`. */
type Matrix = readonly [bigint, bigint, bigint, bigint];

/** Integers of this many bits divide exactly in doubles. */
const DOUBLE_BITS = 52;
const DOUBLE_LIMIT = 2n ** 52n;

/** Below this length, recursion costs more than it saves. */
const RECURSION_BITS = 3000;

/** Steps on leading bits stop this far above half of them, where the dropped bits begin to matter. */
const GUARD_BITS = 2;

/** The greatest common divisor, never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  if (b < 0n) b = -b;
  if (a < b) return gcd(b, a);
  if (b >= DOUBLE_LIMIT) {
    const pair = new Remainders(b, a % b, undefined);
    pair.descend(DOUBLE_BITS);
    ({ a, b } = pair);
  }
  if (b === 0n) return a;
  let larger = Number(b);
  let smaller = Number(a % b);
  while (smaller !== 0) {
    const remainder = larger - Math.floor(larger / smaller) * smaller;
    larger = smaller;
    smaller = remainder;
  }
  return BigInt(larger);
}

/**
 * Runs Euclid's algorithm on `modulus > residue ≥ 0` up to the first remainder of at most `bits` bits.
 * Then `remainder ≡ multiplier · residue` modulo `modulus`, with the multiplier about as small as can be.
 */
export function shortRemainder(
  modulus: bigint,
  residue: bigint,
  bits: number,
): { remainder: bigint; multiplier: bigint } {
  const pair = new Remainders(modulus, residue, [1n, 0n, 0n, 1n]);
  pair.descend(bits);
  return { remainder: pair.b, multiplier: pair.matrix[3] };
}

/** The bit length of a positive number, quickly if it is a little less than `earlier`. */
function lengthNear(value: bigint, earlier: number): number {
  const dropped = Math.max(earlier - DOUBLE_BITS, 0);
  const head = Number(value >> BigInt(dropped));
  if (head < 1 || head >= 2 ** DOUBLE_BITS) return bitLength(value);
  return dropped + (head < 2 ** 32 ? 32 - Math.clz32(head) : 64 - Math.clz32(head / 2 ** 32));
}

/** A pair `a ≥ b ≥ 0` on its way down and, if one is given to start from, the matrix that led to it. */
class Remainders<M extends Matrix | undefined> {
  a: bigint;
  b: bigint;
  matrix: M | Matrix;

  constructor(a: bigint, b: bigint, matrix: M) {
    this.a = a;
    this.b = b;
    this.matrix = matrix;
  }

  /** Steps on until `b` has at most `bits` bits. */
  descend(bits: number): void {
    const limit = 1n << BigInt(bits);
    for (let size = 0; this.b >= limit;) {
      size = lengthNear(this.a, size);
      const excess = size - bits;
      const steps =
        size > RECURSION_BITS && excess > 2 * DOUBLE_BITS
          ? this.#stepsByRecursion(size, Math.min(excess, size >> 2))
          : this.#stepsInDoubles(size, excess);
      this.#apply(steps ?? [0n, 1n, 1n, -(this.a / this.b)]);
    }
  }

  #stepsByRecursion(size: number, shed: number): Matrix | undefined {
    const kept = shed + 2 * GUARD_BITS;
    const shift = BigInt(size - shed - kept);
    const head = new Remainders<Matrix>(this.a >> shift, this.b >> shift, [1n, 0n, 0n, 1n]);
    if (bitLength(head.b) <= kept) return undefined;
    head.descend(kept);
    return head.matrix;
  }

  #stepsInDoubles(size: number, excess: number): Matrix | undefined {
    const dropped = Math.max(size - DOUBLE_BITS, 0);
    const trusted = dropped > 0 ? DOUBLE_BITS / 2 + GUARD_BITS : 0;
    const limit = 2 ** Math.max(size - dropped - excess, trusted);
    const shift = BigInt(dropped);
    let a = Number(this.a >> shift);
    let b = Number(this.b >> shift);
    if (b < limit) return undefined;
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    while (b >= limit) {
      const quotient = Math.floor(a / b);
      const nextB = a - quotient * b;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      a = b;
      p = r;
      q = s;
      b = nextB;
      r = nextR;
      s = nextS;
    }
    return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
  }

  #apply(steps: Matrix): void {
    const p = steps[0];
    const q = steps[1];
    const r = steps[2];
    const s = steps[3];
    const a = p * this.a + q * this.b;
    const b = r * this.a + s * this.b;
    this.a = a;
    this.b = b;
    const m = this.matrix;
    if (m) this.matrix = [p * m[0] + q * m[2], p * m[1] + q * m[3], r * m[0] + s * m[2], r * m[1] + s * m[3]];
    // A last quotient that was slightly off leaves the pair out of order.
    if (a < 0n || b < 0n) this.#apply([a < 0n ? -1n : 1n, 0n, 0n, b < 0n ? -1n : 1n]);
    else if (a < b) this.#apply([0n, 1n, 1n, 0n]);
  }
}
