import type { int } from "../platform.ts";

/** A dense array with the list of its nonzeros. Entries off the list are zero. */
export class SparseVector {
  readonly values: Float64Array;
  readonly indices: Int32Array;
  count: int = 0;
  /** The running share of nonzeros in the results this vector has held, which predicts the next. */
  density: number = 0.01;

  constructor(size: int) {
    this.values = new Float64Array(size);
    // One spare place lets a gather write before it knows whether the entry counts.
    this.indices = new Int32Array(size + 1);
  }

  clear(): void {
    const { values, indices, count } = this;
    if (count * 4 > values.length && count > 64) values.fill(0);
    else for (let k = 0; k < count; k++) values[indices[k]] = 0;
    this.count = 0;
  }

  /** Sets an entry that is not yet on the list. */
  push(index: int, value: number): void {
    this.values[index] = value;
    this.indices[this.count++] = index;
  }

  /** Lists the nonzeros, after `values` was written directly. */
  reindex(): void {
    const { values, indices } = this;
    let count = 0;
    for (let i = 0; i < values.length; i++) {
      indices[count] = i;
      count += +(values[i] !== 0);
    }
    this.count = count;
  }

  squaredNorm(): number {
    const { values, indices, count } = this;
    let sum: number = 0;
    for (let k = 0; k < count; k++) {
      const value = values[indices[k]];
      sum += value * value;
    }
    return sum;
  }
}
