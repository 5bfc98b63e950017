// The least and greatest value that each row can take within its columns' bounds, and what follows from them.
import { AT_LOWER, AT_UPPER } from "../codes.ts";
import type { int } from "../platform.ts";
import { forceRow } from "./forcing-row.ts";
import { difference, exceeds, LONG_ROW } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { dropRow } from "./redundant-row.ts";
import type { WorkingModel } from "./working-model.ts";

/** Each row has two ends: `2 * row + LEAST` and `2 * row + GREATEST`. */
const LEAST = 0;
const GREATEST = 1;

export class RowActivity {
  private readonly model: WorkingModel;
  /** By end: the sum of the finite terms, and the number of infinite ones. */
  private readonly finiteSum: Float64Array;
  private readonly infiniteTerms: Int32Array;
  /** By row: 1 if its range has been worked out since `reduceRows` last looked at it. */
  private readonly unseen: Uint8Array;

  constructor(model: WorkingModel) {
    const { count } = model.matrix.rows;
    this.model = model;
    this.finiteSum = new Float64Array(2 * count);
    this.infiniteTerms = new Int32Array(2 * count);
    this.unseen = new Uint8Array(count);
  }

  /** Removes the changed rows that have become redundant or forcing. */
  reduceRows(): void {
    const { model, unseen } = this;
    const { firstRow, removed, stale } = model;
    this.spreadBoundChanges();
    for (let row = 0; row < unseen.length; row++) {
      if (removed[firstRow + row]) continue;
      if (stale[firstRow + row]) this.refresh(row);
      if (!unseen[row]) continue;
      unseen[row] = 0;
      const lower = model.lower[firstRow + row];
      const upper = model.upper[firstRow + row];
      const least = this.infiniteTerms[2 * row + LEAST] ? -Infinity : this.finiteSum[2 * row + LEAST];
      const greatest = this.infiniteTerms[2 * row + GREATEST] ? Infinity : this.finiteSum[2 * row + GREATEST];
      if (!exceeds(lower, least) && !exceeds(greatest, upper)) dropRow(model, row);
      else if (difference(least, upper) === 0) forceRow(model, row, AT_UPPER);
      else if (difference(greatest, lower) === 0) forceRow(model, row, AT_LOWER);
    }
  }

  /** Whether the rows keep a column within both its bounds, so that they can be forgotten. Follows `reduceRows`. */
  impliesBounds(column: int): boolean {
    const { lower, upper } = this.model;
    return this.impliesBound(column, lower[column], -1) && this.impliesBound(column, upper[column], 1);
  }

  /** Whether some row stops a column, moving in `direction`, no later than at `bound`. */
  private impliesBound(column: int, bound: number, direction: int): boolean {
    if (!Number.isFinite(bound)) return true;
    const { model } = this;
    const { rows, columns, value } = model.matrix;
    const opposite = direction > 0 ? model.lower[column] : model.upper[column];
    const ownInfinite = Number.isFinite(opposite) ? 0 : 1;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const row = rows.owner[entry];
      const rises = value[entry] * direction > 0;
      const side = rises ? model.upper[model.firstRow + row] : model.lower[model.firstRow + row];
      if (!Number.isFinite(side)) continue;
      if (model.stale[model.firstRow + row]) {
        if (rows.size[row] > LONG_ROW) continue;
        this.refresh(row);
      }
      const end = 2 * row + (rises ? LEAST : GREATEST);
      if (this.infiniteTerms[end] > ownInfinite) continue;
      const others = difference(this.finiteSum[end], ownInfinite ? 0 : value[entry] * opposite);
      const atBound = difference(others, -value[entry] * bound);
      if (!(rises ? exceeds(side, atBound) : exceeds(atBound, side))) return true;
    }
    return false;
  }

  /** Done once a pass, since a long column may be tightened by any number of singleton rows. */
  private spreadBoundChanges(): void {
    const { matrix, firstRow, stale } = this.model;
    const { rows, columns } = matrix;
    for (let column = 0; column < firstRow; column++) {
      if (!stale[column]) continue;
      stale[column] = 0;
      for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
        stale[firstRow + rows.owner[entry]] = 1;
      }
    }
  }

  private refresh(row: int): void {
    const { matrix, firstRow, lower, upper, stale } = this.model;
    const { rows, columns, value } = matrix;
    let least: number = 0;
    let greatest: number = 0;
    let leastInfinite = 0;
    let greatestInfinite = 0;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      const column = columns.owner[entry];
      const coefficient = value[entry];
      const low = coefficient * (coefficient > 0 ? lower[column] : upper[column]);
      const high = coefficient * (coefficient > 0 ? upper[column] : lower[column]);
      if (low === -Infinity) leastInfinite++;
      else least += low;
      if (high === Infinity) greatestInfinite++;
      else greatest += high;
    }
    this.finiteSum[2 * row + LEAST] = least;
    this.finiteSum[2 * row + GREATEST] = greatest;
    this.infiniteTerms[2 * row + LEAST] = leastInfinite;
    this.infiniteTerms[2 * row + GREATEST] = greatestInfinite;
    matrix.work += rows.size[row];
    stale[firstRow + row] = 0;
    this.unseen[row] = 1;
  }
}
