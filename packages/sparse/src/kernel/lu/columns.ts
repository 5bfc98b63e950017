import { paddedFloats, paddedInts } from "../arrays.ts";
import type { FloatModel } from "../model.ts";
import type { int } from "../platform.ts";
import type { SparseVector } from "./sparse-vector.ts";

/** The column of every variable: the model's own, −eᵢ for each activity, then any artificial ones. */
export class Columns {
  readonly columnStart: Int32Array;
  entryRow: Int32Array;
  entryValue: Float64Array;
  private count: int;

  constructor({ rows, columns, columnStart, entryRow, entryValue }: FloatModel, artificials: int) {
    const nonzeros = columnStart[columns];
    this.count = columns + rows;
    this.columnStart = paddedInts(columnStart, columns + rows + artificials + 1);
    this.entryRow = paddedInts(entryRow, nonzeros + rows);
    this.entryValue = paddedFloats(entryValue, nonzeros + rows);
    for (let i = 0; i < rows; i++) {
      this.entryRow[nonzeros + i] = i;
      this.entryValue[nonzeros + i] = -1;
      this.columnStart[columns + i + 1] = nonzeros + i + 1;
    }
  }

  /** Adds an artificial column, and returns its variable. */
  append({ values, indices, count }: SparseVector): int {
    const from = this.columnStart[this.count];
    if (from + count > this.entryRow.length) {
      this.entryRow = paddedInts(this.entryRow, 2 * (from + count));
      this.entryValue = paddedFloats(this.entryValue, 2 * (from + count));
    }
    for (let k = 0; k < count; k++) {
      this.entryRow[from + k] = indices[k];
      this.entryValue[from + k] = values[indices[k]];
    }
    this.columnStart[this.count + 1] = from + count;
    return this.count++;
  }

  /** Copies a column into a vector. */
  load(variable: int, vector: SparseVector): void {
    const { columnStart, entryRow, entryValue } = this;
    vector.clear();
    for (let k = columnStart[variable]; k < columnStart[variable + 1]; k++)
      vector.push(entryRow[k], entryValue[k]);
  }

  /** Adds a multiple of a column to a dense vector. */
  add(variable: int, multiple: number, dense: Float64Array): void {
    const { columnStart, entryRow, entryValue } = this;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      dense[entryRow[k]] += multiple * entryValue[k];
    }
  }

  /** Adds a multiple of a column to a sparse vector. */
  accumulate(variable: int, multiple: number, vector: SparseVector): void {
    const { columnStart, entryRow, entryValue } = this;
    const { values, indices } = vector;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      const row = entryRow[k];
      if (values[row] === 0) indices[vector.count++] = row;
      // An entry that cancels keeps a trace, so that it is not listed twice.
      const sum = values[row] + multiple * entryValue[k];
      values[row] = sum === 0 ? 1e-300 : sum;
    }
  }

  dot(variable: int, dense: Float64Array): number {
    const { columnStart, entryRow, entryValue } = this;
    let sum: number = 0;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      sum += entryValue[k] * dense[entryRow[k]];
    }
    return sum;
  }
}
