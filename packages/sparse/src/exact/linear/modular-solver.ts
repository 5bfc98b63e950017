import { EXACT_RUN, pack, type PackedLines, reduce, sumRun } from "./modular.ts";
import type { Elimination } from "./modular-elimination.ts";

/** Solves with a nonsingular matrix, or its transpose, modulo the prime of its elimination. */
export class ModularSolver {
  readonly prime: number;
  private readonly equationOrder: Int32Array;
  private readonly unknownOrder: Int32Array;
  private readonly inversePivots: Int32Array;
  /** Both triangles by row, numbered by pivot, so that each step of a solve is one inner product. */
  private readonly lower: PackedLines;
  private readonly upper: PackedLines;
  private readonly work: Float64Array;

  constructor(
    { prime, pivotRows, pivotColumns, inversePivots, lower, upper }: Elimination,
    transposed: boolean,
  ) {
    const size = pivotRows.length;
    const lowerRows = renumber(lower.row, pivotRows);
    const upperColumns = renumber(upper.column, pivotColumns);
    this.prime = prime;
    this.equationOrder = new Int32Array(transposed ? pivotColumns : pivotRows);
    this.unknownOrder = new Int32Array(transposed ? pivotRows : pivotColumns);
    this.inversePivots = new Int32Array(inversePivots);
    this.work = new Float64Array(size);
    if (transposed) {
      this.lower = pack(size, upperColumns, upper.row, upper.value);
      this.upper = pack(size, lower.column, lowerRows, lower.value);
    } else {
      this.lower = pack(size, lowerRows, lower.column, lower.value);
      this.upper = pack(size, upper.row, upperColumns, upper.value);
    }
  }

  /** Writes the solution to `target`, from `base` on. */
  solve(rightSide: Float64Array, target: Float64Array, base: number): void {
    const { prime, work, lower, upper, equationOrder, unknownOrder, inversePivots } = this;
    const reciprocal = 1 / prime;
    for (let step = 0; step < work.length; step++) {
      work[step] = substitute(lower, step, rightSide[equationOrder[step]], work, prime, reciprocal);
    }
    for (let step = work.length - 1; step >= 0; step--) {
      work[step] = substitute(upper, step, work[step] * inversePivots[step], work, prime, reciprocal);
      target[base + unknownOrder[step]] = work[step];
    }
  }
}

/** The residue of `value − triangle[line] · known`. */
function substitute(
  triangle: PackedLines,
  line: number,
  value: number,
  known: Float64Array,
  prime: number,
  reciprocal: number,
): number {
  const end = triangle.start[line + 1];
  let from = triangle.start[line];
  do {
    const to = Math.min(from + EXACT_RUN, end);
    value = reduce(value - sumRun(triangle, from, to, known, 0), prime, reciprocal);
    from = to;
  } while (from < end);
  return value;
}

/** Each item's place in the order. */
function renumber(items: readonly number[], order: readonly number[]): number[] {
  const placeOf = new Int32Array(order.length);
  order.forEach((item, place) => (placeOf[item] = place));
  return items.map((item) => placeOf[item]);
}
