// A model's rows in the form that propagation reads.
//
// A *direction* is a column or its negative: 2j stands for x[j] and 2j + 1 for −x[j]. Every bound is then a lower
// bound on a direction, and each side of a row is a sum of positive weights times directions that is at most a limit.
import type { Mip, Row } from "../model.ts";
import { newRow } from "../uniform.ts";

/** The inequality that holds the objective below the cutoff. */
export const OBJECTIVE = 0;

export class Inequalities {
  /** Inequality i owns the terms from `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly direction: Int32Array;
  readonly weight: Float64Array;
  readonly limit: number[] = [];
  /** 2r for the lower side of row r, 2r + 1 for its upper side, and −1 for the objective. */
  readonly side: number[] = [];
  /** The same terms by direction. */
  readonly useStart: Int32Array;
  readonly useInequality: Int32Array;
  readonly useWeight: Float64Array;

  constructor({ cost, rows }: Mip) {
    const index: number[] = [];
    const value: number[] = [];
    cost.forEach((entry, j) => entry !== 0 && index.push(j) && value.push(entry));
    let [count, terms] = [1, index.length];
    for (const row of rows) {
      const sides = +(row.lower > -Infinity) + +(row.upper < Infinity);
      count += sides;
      terms += sides * row.index.length;
    }
    this.start = new Int32Array(count + 1);
    this.direction = new Int32Array(terms);
    this.weight = new Float64Array(terms);
    this.useStart = new Int32Array(2 * cost.length + 1);
    this.useInequality = new Int32Array(terms);
    this.useWeight = new Float64Array(terms);
    this.#add(newRow(index, value, -Infinity, Infinity), 1, Infinity, -1);
    rows.forEach((row, r) => {
      if (row.lower > -Infinity) this.#add(row, -1, -row.lower, 2 * r);
      if (row.upper < Infinity) this.#add(row, 1, row.upper, 2 * r + 1);
    });
    this.#listUses();
  }

  #add({ index, value }: Row, sign: number, limit: number, side: number): void {
    const { direction, weight, useStart } = this;
    let place = this.start[this.limit.length];
    this.side.push(side);
    this.start[this.limit.push(limit)] = place + index.length;
    for (let k = 0; k < index.length; k++, place++) {
      direction[place] = 2 * index[k] + +(sign * value[k] < 0);
      weight[place] = Math.abs(value[k]);
      useStart[direction[place]]++;
    }
  }

  #listUses(): void {
    const { start, direction, weight, useStart, useInequality, useWeight } = this;
    for (let d = 1; d < useStart.length; d++) useStart[d] += useStart[d - 1];
    for (let i = this.limit.length - 1; i >= 0; i--) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        const place = --useStart[direction[k]];
        useInequality[place] = i;
        useWeight[place] = weight[k];
      }
    }
  }

  /** The sum of a column's weights in all the inequalities. */
  weightOf(column: number): number {
    let sum = 0;
    for (let k = this.useStart[2 * column]; k < this.useStart[2 * column + 2]; k++) sum += this.useWeight[k];
    return sum;
  }

  /** How many rows stand against a move in a direction. */
  locks(direction: number): number {
    const first = this.useStart[direction];
    const uses = this.useStart[direction + 1] - first;
    return uses > 0 && this.useInequality[first] === OBJECTIVE ? uses - 1 : uses;
  }
}
