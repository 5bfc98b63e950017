import type { ColumnMatrix } from "../lu/singletons.ts";
import type { SparseVector } from "../lu/sparse-vector.ts";
import type { FloatModel } from "../model.ts";

/** The column of every variable: the model's own, −eᵢ for each activity, then any artificial ones. */
export class Columns implements ColumnMatrix {
  readonly columnStart: Int32Array;
  entryRow: Int32Array;
  entryValue: Float64Array;
  private count: number;

  constructor({ rows, columns, columnStart, entryRow, entryValue }: FloatModel, artificials: number) {
    const nonzeros = columnStart[columns];
    this.count = columns + rows;
    this.columnStart = new Int32Array(columns + rows + artificials + 1);
    this.entryRow = new Int32Array(nonzeros + rows);
    this.entryValue = new Float64Array(nonzeros + rows);
    this.columnStart.set(columnStart.subarray(0, columns + 1));
    this.entryRow.set(entryRow.subarray(0, nonzeros));
    this.entryValue.set(entryValue.subarray(0, nonzeros));
    for (let i = 0; i < rows; i++) {
      this.entryRow[nonzeros + i] = i;
      this.entryValue[nonzeros + i] = -1;
      this.columnStart[columns + i + 1] = nonzeros + i + 1;
    }
  }

  /** Adds an artificial column, and returns its variable. */
  append({ values, indices, count }: SparseVector): number {
    const from = this.columnStart[this.count];
    if (from + count > this.entryRow.length) {
      const { entryRow, entryValue } = this;
      (this.entryRow = new Int32Array(2 * (from + count))).set(entryRow);
      (this.entryValue = new Float64Array(2 * (from + count))).set(entryValue);
    }
    for (let k = 0; k < count; k++) {
      this.entryRow[from + k] = indices[k];
      this.entryValue[from + k] = values[indices[k]];
    }
    this.columnStart[this.count + 1] = from + count;
    return this.count++;
  }

  /** Copies a column into a vector. */
  load(variable: number, vector: SparseVector): void {
    const { columnStart, entryRow, entryValue } = this;
    vector.clear();
    for (let k = columnStart[variable]; k < columnStart[variable + 1]; k++)
      vector.push(entryRow[k], entryValue[k]);
  }

  /** Adds a multiple of a column to a dense vector. */
  add(variable: number, multiple: number, dense: Float64Array): void {
    const { columnStart, entryRow, entryValue } = this;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      dense[entryRow[k]] += multiple * entryValue[k];
    }
  }

  /** Adds a multiple of a column to a sparse vector. */
  accumulate(variable: number, multiple: number, vector: SparseVector): void {
    const { columnStart, entryRow, entryValue } = this;
    const { values, indices } = vector;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      const row = entryRow[k];
      if (values[row] === 0) indices[vector.count++] = row;
      // An entry that cancels keeps a trace, so that it is not listed twice.
      values[row] = values[row] + multiple * entryValue[k] || 1e-300;
    }
  }

  dot(variable: number, dense: Float64Array): number {
    const { columnStart, entryRow, entryValue } = this;
    let sum = 0;
    for (let k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      sum += entryValue[k] * dense[entryRow[k]];
    }
    return sum;
  }
}
