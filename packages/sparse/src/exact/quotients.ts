// Arithmetic on quotients that are left unreduced. The numbers of one solve mostly share a denominator, so
// a sum costs no gcd until two different denominators meet.
import { gcd, type Quotient } from "@pivotkit/core/engine";

/** A sparse row or column of integers. */
export interface Line {
  /** The position of each entry. */
  readonly index: number[];
  /** The value of each entry. */
  readonly value: bigint[];
}

/** 0/1. */
export const ZERO: Quotient = { num: 0n, den: 1n };
/** 1/1. */
export const ONE: Quotient = { num: 1n, den: 1n };

/** −1, 0 or 1. */
export function signOf({ num }: Quotient): number {
  return num > 0n ? 1 : num < 0n ? -1 : 0;
}

/** `−a`. */
export function negate(a: Quotient): Quotient {
  return a.num === 0n ? a : { num: -a.num, den: a.den };
}

/** The exact value of a finite double, bit for bit. */
export function fromDouble(value: number): Quotient {
  let shift = 0;
  for (; !Number.isInteger(value); shift++) value *= 2;
  return value === 0 ? ZERO : { num: BigInt(value), den: 1n << BigInt(shift) };
}

/** `a + b`, over the least common denominator. */
export function add(a: Quotient, b: Quotient): Quotient {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return { num: a.num + b.num, den: a.den };
  const common = gcd(a.den, b.den);
  const widenA = b.den / common;
  return { num: a.num * widenA + b.num * (a.den / common), den: a.den * widenA };
}

/** `a − b`, over the least common denominator. */
export function subtract(a: Quotient, b: Quotient): Quotient {
  return add(a, negate(b));
}

/** `a · b`, with nothing cancelled. */
export function multiply(a: Quotient, b: Quotient): Quotient {
  return a.num === 0n || b.num === 0n ? ZERO : { num: a.num * b.num, den: a.den * b.den };
}

/** `b` must not be zero. */
export function divide(a: Quotient, b: Quotient): Quotient {
  return multiply(a, b.num < 0n ? { num: -b.den, den: -b.num } : { num: b.den, den: b.num });
}

/** The sign of `a − b`. */
export function compare(a: Quotient, b: Quotient): number {
  if (b.num === 0n) return signOf(a);
  const left = a.num * b.den;
  const right = b.num * a.den;
  return left > right ? 1 : left < right ? -1 : 0;
}

/** The least common multiple of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return a === b || b === 1n ? a : a * (b / gcd(a, b));
}

/** A running sum that keeps a numerator for each denominator, and joins them only at the end. */
export class Sum {
  private num = 0n;
  private den = 1n;
  private others: Map<bigint, bigint> | undefined;

  /** Adds `num / den`. */
  add(num: bigint, den: bigint): void {
    if (den === this.den) {
      this.num += num;
    } else if (this.num === 0n) {
      this.num = num;
      this.den = den;
    } else {
      this.others ??= new Map();
      this.others.set(den, (this.others.get(den) ?? 0n) + num);
    }
  }

  /** The sum so far. `check` is called between joins, and may throw to interrupt. */
  total(check: () => void): Quotient {
    let total: Quotient = { num: this.num, den: this.den };
    for (const [den, num] of this.others ?? []) {
      check();
      total = add(total, { num, den });
    }
    return total.num === 0n ? ZERO : total;
  }
}

/** `start − line · vector`. */
export function minusDot(
  start: Quotient,
  line: Line,
  vector: readonly Quotient[],
  check: () => void,
): Quotient {
  let sum: Sum | undefined;
  for (let k = 0; k < line.index.length; k++) {
    const { num, den } = vector[line.index[k]];
    if (num !== 0n) (sum ??= new Sum()).add(-line.value[k] * num, den);
  }
  if (!sum) return start;
  check();
  return add(start, sum.total(check));
}

/** The sum of `a[k] · b[k]`. */
export function innerProduct(a: readonly Quotient[], b: readonly Quotient[], check: () => void): Quotient {
  const sum = new Sum();
  for (let k = 0; k < a.length; k++) {
    const { num, den } = multiply(a[k], b[k]);
    if (num === 0n) continue;
    check();
    sum.add(num, den);
  }
  return sum.total(check);
}

/** Rows from columns, or columns from rows; `count` is the number of lines to make. */
export function transpose(lines: readonly Line[], count: number): Line[] {
  // Arrays that grow by `push` keep spare room, which would triple the memory of a model with short columns.
  const left = new Int32Array(count);
  for (const { index } of lines) for (const k of index) left[k]++;
  const crossing = Array.from(left, (length): Line => ({
    index: new Array(length),
    value: new Array(length),
  }));
  for (let line = lines.length - 1; line >= 0; line--) {
    const { index, value } = lines[line];
    for (let k = 0; k < index.length; k++) {
      const slot = --left[index[k]];
      crossing[index[k]].index[slot] = line;
      crossing[index[k]].value[slot] = value[k];
    }
  }
  return crossing;
}
