// Sparse rows and columns of integers, and their products with vectors of unreduced quotients.
import { gcd, type Quotient } from "@pivotkit/core/engine";
import { add, multiply, ZERO } from "./quotients.ts";

/** A sparse row or column of integers. */
export interface Line {
  /** The position of each entry. */
  readonly index: number[];
  /** The value of each entry. */
  readonly value: bigint[];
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
