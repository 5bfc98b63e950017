import { paddedFloats, paddedInts } from "../arrays.ts";
import type { int } from "../platform.ts";

/** Sparse matrix entries in no order. */
export class Triplets {
  row: Int32Array;
  column: Int32Array;
  value: Float64Array;
  count: int = 0;

  constructor(capacity: int) {
    this.row = new Int32Array(capacity);
    this.column = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
  }

  push(row: int, column: int, value: number): void {
    if (this.count === this.row.length) this.grow();
    const place = this.count++;
    this.row[place] = row;
    this.column[place] = column;
    this.value[place] = value;
  }

  private grow(): void {
    const capacity = 2 * this.count + 16;
    this.row = paddedInts(this.row, capacity);
    this.column = paddedInts(this.column, capacity);
    this.value = paddedFloats(this.value, capacity);
  }
}

/** The record of a Gaussian elimination. Pivot number k takes slot k; an unpivoted line has slot −1. */
export class Elimination {
  readonly slotOfRow: Int32Array;
  readonly slotOfColumn: Int32Array;
  readonly inversePivot: Float64Array;
  /** Multipliers, by the row they clear and the pivot's column. */
  readonly lower: Triplets;
  /** The pivot rows, without the pivots. */
  readonly upper: Triplets;
  pivots: int = 0;
  /** Roughly the inner-loop steps that the elimination took. */
  work: number = 0;

  constructor(size: int, slots: int, entries: int) {
    this.slotOfRow = new Int32Array(size);
    this.slotOfColumn = new Int32Array(size);
    this.inversePivot = new Float64Array(slots);
    this.lower = new Triplets(entries);
    this.upper = new Triplets(entries);
  }

  reset(): void {
    this.slotOfRow.fill(-1);
    this.slotOfColumn.fill(-1);
    this.pivots = this.lower.count = this.upper.count = 0;
    this.work = 0;
  }

  addPivot(row: int, column: int, value: number): void {
    const slot = this.pivots++;
    this.slotOfRow[row] = slot;
    this.slotOfColumn[column] = slot;
    this.inversePivot[slot] = 1 / value;
  }
}
