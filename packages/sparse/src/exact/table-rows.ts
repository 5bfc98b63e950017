// Every row of the exact simplex table B⁻¹M, without an exact solve for each.
//
// Row p is yᵀM, where yᵀB is unit row p. Once a few entries of y are known, the rest follow by substitution,
// which only multiplies and divides long numbers by the model's short ones. Those few entries, for every p at
// once, are a few columns of B⁻¹: one exact solve each.
import { bitLength, gcd, type Quotient } from "@pivotkit/core/engine";
import type { ExactVertex } from "./exact-vertex.ts";
import type { ExactFactors } from "./linear/exact-factors.ts";
import { tear, type Tearing } from "./linear/tearing.ts";
import { type Line, transpose } from "./lines.ts";
import { ONE, ZERO } from "./quotients.ts";

/** The most bytes to hold in columns of B⁻¹. Past this, each row gets a solve of its own. */
const MEMORY_BUDGET = 2 ** 29;

/** About what a stored number takes beside its digits. */
const BYTES_PER_NUMBER = 64;

/** One equation of the table: the sum of `numerators[k] · x[k]` over all variables is 0. */
export interface TableRow {
  /** The one basic variable in it. Its numerator equals the denominator. */
  readonly variable: number;
  /** Overwritten by the next row. */
  readonly numerators: readonly bigint[];
  /** Positive. */
  readonly denominator: bigint;
}

/** An entry of B that the substitution divides by. */
interface Pivot {
  readonly row: number;
  readonly variable: number;
  readonly entry: bigint;
}

export function* tableRows(
  { model, basic, factors }: ExactVertex,
  check: () => void,
  memoryBudget: number = MEMORY_BUDGET,
): Generator<TableRow> {
  const columns = basic.map((k) => model.matrix[k]);
  const pattern = (lines: readonly Line[]): number[][] => lines.map(({ index }) => index);
  const { torn, steps } = tear(pattern(columns), pattern(transpose(columns, model.rows)), check);
  const pivots = steps.map(({ unknown, equation }): Pivot => {
    const { index, value } = columns[equation];
    return { row: unknown, variable: basic[equation], entry: value[index.indexOf(unknown)] };
  });
  const tornEntries = tornEntriesOf(factors, torn, model.rows, memoryBudget);

  const sum = new RowSum(transpose(model.matrix, model.rows), model.matrix.length);
  for (const [p, variable] of basic.entries()) {
    check();
    sum.clear();
    tornEntries(p).forEach((multiplier, k) => sum.add(torn[k], multiplier));
    for (const pivot of pivots) sum.settle(pivot, pivot.variable === variable);
    yield { variable, numerators: sum.numerators, denominator: sum.denominator };
  }
}

/** For a row of B⁻¹, its entries in the torn columns. */
function tornEntriesOf(
  factors: ExactFactors,
  torn: Tearing["torn"],
  size: number,
  memoryBudget: number,
): (p: number) => Quotient[] {
  const unit = (k: number): Quotient[] => new Array<Quotient>(size).fill(ZERO).with(k, ONE);
  const ownSolve = (p: number): Quotient[] => {
    const row = factors.solveTransposed(unit(p));
    return torn.map((k) => row[k]);
  };
  const columns: Quotient[][] = [];
  let bytes = 0;
  for (const k of torn) {
    const column = factors.solve(unit(k));
    for (const { num } of column) bytes += num === 0n ? 8 : BYTES_PER_NUMBER + bitLength(num) / 8;
    if (bytes > memoryBudget) return ownSolve;
    columns.push(column);
  }
  return (p) => columns.map((column) => column[p]);
}

/**
 * A sum of multiples of the model's equations, in integers over one denominator. The denominator is kept from
 * row to row and only ever widened, which soon stops, since all rows have much the same one.
 */
class RowSum {
  readonly numerators: bigint[];
  denominator = 1n;
  private readonly equations: readonly Line[];

  constructor(equations: readonly Line[], variables: number) {
    this.equations = equations;
    this.numerators = new Array<bigint>(variables).fill(0n);
  }

  clear(): void {
    this.numerators.fill(0n);
  }

  add(row: number, { num, den }: Quotient): void {
    if (num === 0n) return;
    this.addScaled(row, num * this.divideExactly(this.denominator, den));
  }

  /** Adds the multiple of a row that makes the sum's entry for a basic variable 1, or else 0. */
  settle({ row, variable, entry }: Pivot, toOne: boolean): void {
    const held = this.numerators[variable];
    if (held === 0n && !toOne) return;
    this.addScaled(row, this.divideExactly(toOne ? this.denominator - held : -held, entry));
  }

  /** A numerator divided by a divisor, after widening the denominator as far as it takes to leave no remainder. */
  private divideExactly(numerator: bigint, divisor: bigint): bigint {
    const quotient = numerator / divisor;
    if (quotient * divisor === numerator) return quotient;
    const factor = (divisor < 0n ? -divisor : divisor) / gcd(numerator, divisor);
    this.denominator *= factor;
    this.numerators.forEach((held, j) => (this.numerators[j] = held * factor));
    return (numerator * factor) / divisor;
  }

  private addScaled(row: number, multiplier: bigint): void {
    const { index, value } = this.equations[row];
    const { numerators } = this;
    for (let k = 0; k < index.length; k++) numerators[index[k]] += multiplier * value[k];
  }
}
