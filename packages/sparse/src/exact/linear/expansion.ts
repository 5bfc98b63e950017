// The p-adic expansion of the solution of Mx = b, one digit of every unknown at a time (Dixon, 1982). With M,
// x and b all written in base p, digit t of the equation reads
//
//   M₀xₜ + M₁xₜ₋₁ + M₂xₜ₋₂ + … = bₜ + carry − p · next carry,
//
// which gives xₜ by one solve modulo p. However long the entries of M and b are, all of it runs in doubles.
import { bitLength } from "@pivotkit/core/engine";
import type { Line } from "../lines.ts";
import { Entries, EXACT_RUN, nearestMultiple, pack, type PackedLines, sumRun } from "./modular.ts";
import type { ModularSolver } from "./modular-solver.ts";
import { Radix } from "./radix.ts";

/** A nonsingular integer matrix, made ready for expansions. */
export class DigitMatrix {
  readonly size: number;
  readonly solver: ModularSolver;
  readonly radix: Radix;
  /** M₀. */
  readonly lastDigits: PackedLines;
  /** M₁, M₂, …, indexed backwards from the place of xₜ among the digits found so far. */
  readonly higherDigits: PackedLines;
  /** The most digits in an entry. */
  readonly depth: number = 1;
  /** No row's magnitudes add up to a number with more bits. */
  readonly normBits: number = 0;

  constructor(rows: readonly Line[], solver: ModularSolver, check: () => void) {
    this.size = rows.length;
    this.solver = solver;
    this.radix = new Radix(solver.prime);
    const [last, higher] = [new Entries(), new Entries()];
    for (let row = 0; row < rows.length; row++) {
      check();
      const { index, value } = rows[row];
      for (let k = 0; k < index.length; k++) {
        const bits = bitLength(value[k]);
        const digits = this.digitsOf(value[k], bits);
        last.add(row, index[k], digits[0]);
        for (let place = 1; place < digits.length; place++) {
          if (digits[place] !== 0) higher.add(row, index[k] - place * this.size, digits[place]);
        }
        this.depth = Math.max(this.depth, digits.length);
        this.normBits = Math.max(this.normBits, bits + 32 - Math.clz32(index.length));
      }
    }
    this.lastDigits = pack(this.size, last.row, last.column, last.value);
    this.higherDigits = pack(this.size, higher.row, higher.column, higher.value);
  }

  digitsOf(value: bigint, bits: number): number[] {
    const digits: number[] = [];
    if (bits > 0) this.radix.split(value, this.radix.digitsFor(bits), digits);
    return digits;
  }
}

/** The digits of one solution. It also follows the probe: a sum of the unknowns with arbitrary weights. */
export class Expansion {
  private readonly matrix: DigitMatrix;
  private readonly check: () => void;
  private readonly rightSide: number[][];
  /** Digit `t` of unknown `j` is at `(depth + t) · size + j`; before digit 0 come zeros. */
  private digits: Float64Array;
  /** What is left of each equation is `low + p · high`. Between digits, `low` is the carry. */
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  private readonly probeDigits: number[] = [];
  private probeCarry = 0;

  constructor(matrix: DigitMatrix, rightSide: readonly bigint[], check: () => void) {
    this.matrix = matrix;
    this.check = check;
    this.rightSide = rightSide.map((value) => {
      check();
      return matrix.digitsOf(value, bitLength(value));
    });
    this.digits = new Float64Array(0);
    this.low = new Float64Array(matrix.size);
    this.high = new Float64Array(matrix.size);
  }

  /** Makes sure of the first `count` digits. */
  extend(count: number): void {
    const { size, depth } = this.matrix;
    if (this.digits.length < (depth + count) * size) {
      const longer = new Float64Array((depth + count) * size);
      longer.set(this.digits);
      this.digits = longer;
    }
    while (this.probeDigits.length < count) {
      this.check();
      this.findDigit(this.probeDigits.length);
    }
  }

  /** An unknown modulo `p ** count`, of either sign. */
  unknown(j: number, count: number): bigint {
    const { radix, size, depth } = this.matrix;
    return radix.join(this.digits, depth * size + j, size, count);
  }

  /** The probe modulo `p ** count`, of either sign. */
  probe(count: number): bigint {
    return this.matrix.radix.join(this.probeDigits, 0, 1, count);
  }

  private findDigit(place: number): void {
    const { rightSide, low, high, digits } = this;
    const { size, depth, solver, lastDigits, higherDigits } = this.matrix;
    const reciprocal = 1 / solver.prime;
    const base = (depth + place) * size;
    for (let i = 0; i < size; i++) if (place < rightSide[i].length) low[i] += rightSide[i][place];
    if (depth > 1) this.subtractProducts(higherDigits, base);
    solver.solve(low, digits, base);
    this.subtractProducts(lastDigits, base);

    let probe = this.probeCarry;
    for (let i = 0; i < size; i++) {
      low[i] = high[i] + nearestMultiple(low[i], reciprocal);
      high[i] = 0;
      probe += probeWeight(i) * digits[base + i];
    }
    this.probeCarry = nearestMultiple(probe, reciprocal);
    this.probeDigits.push(probe - this.probeCarry * solver.prime);
  }

  private subtractProducts(lines: PackedLines, base: number): void {
    const { low, high, digits } = this;
    const { prime } = this.matrix.solver;
    const reciprocal = 1 / prime;
    for (let i = 0; i < low.length; i++) {
      const end = lines.start[i + 1];
      for (let from = lines.start[i]; from < end; from += EXACT_RUN) {
        const sum = sumRun(lines, from, Math.min(from + EXACT_RUN, end), digits, base);
        const multiple = nearestMultiple(sum, reciprocal);
        low[i] -= sum - multiple * prime;
        high[i] -= multiple;
      }
    }
  }
}

/** From 1 to 128, with no pattern that a model is likely to share. */
function probeWeight(j: number): number {
  return (Math.imul(Math.imul(j + 1, 0x9e3779b1) >>> 7, Math.imul(j + 3, 0x85ebca6b)) >>> 25) + 1;
}
