// A column with an absent bound has a reduced cost of only one sign. That limits the dual of one of its rows, if
// the signs of its other rows' duals keep them from making up the difference. A singleton is the simplest case.
// A column whose reduced cost keeps one sign for all duals within such limits rests on the matching bound.
import { AT_LOWER, AT_UPPER } from "../codes.ts";
import type { int } from "../platform.ts";
import { nextBlocker } from "./dual-fixing.ts";
import { fixAtFiniteBound } from "./fixed-column.ts";
import { NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

/** By row: the limits on its dual, and the column that sets each, or NONE. Such a column has to stay. */
class DualLimits {
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  readonly leastSource: Int32Array;
  readonly greatestSource: Int32Array;
  /** If no column limits a dual, dual fixing finds all there is to find. */
  isTightened: boolean = false;

  /** At first, only the signs that the rows' sides allow. */
  constructor({ matrix, firstRow, lower, upper }: WorkingModel) {
    const { count } = matrix.rows;
    this.least = new Float64Array(count);
    this.greatest = new Float64Array(count);
    this.leastSource = new Int32Array(count).fill(NONE);
    this.greatestSource = new Int32Array(count).fill(NONE);
    for (let row = 0; row < count; row++) {
      if (upper[firstRow + row] < Infinity) this.least[row] = -Infinity;
      if (lower[firstRow + row] > -Infinity) this.greatest[row] = Infinity;
    }
  }

  tighten(row: int, limit: number, fromAbove: boolean, source: int): void {
    if (fromAbove ? limit >= this.greatest[row] : limit <= this.least[row]) return;
    (fromAbove ? this.greatest : this.least)[row] = limit;
    (fromAbove ? this.greatestSource : this.leastSource)[row] = source;
    this.isTightened = true;
  }
}

export function reduceDominatedColumns(model: WorkingModel): void {
  const { rows, columns, value } = model.matrix;
  const limits = limitDuals(model);
  if (!limits.isTightened) return;
  for (let column = 0; column < columns.count; column++) {
    if (model.removed[column]) continue;
    let least = model.cost[column];
    let greatest = least;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const row = rows.owner[entry];
      const low = limits.leastSource[row] === column ? -Infinity : limits.least[row];
      const high = limits.greatestSource[row] === column ? Infinity : limits.greatest[row];
      least -= value[entry] * (value[entry] > 0 ? high : low);
      greatest -= value[entry] * (value[entry] > 0 ? low : high);
      if (least === -Infinity && greatest === Infinity) break;
    }
    if (least >= 0) fixAtFiniteBound(model, column, AT_LOWER);
    else if (greatest <= 0) fixAtFiniteBound(model, column, AT_UPPER);
  }
}

function limitDuals(model: WorkingModel): DualLimits {
  const { rows, columns, value } = model.matrix;
  const limits = new DualLimits(model);
  for (let column = 0; column < columns.count; column++) {
    const canRise = model.upper[column] === Infinity;
    if (model.removed[column] || canRise === (model.lower[column] === -Infinity)) continue;
    // Only a row that blocks the column's way has a dual that can make up for the others.
    const direction = canRise ? 1 : -1;
    const blocker = nextBlocker(model, columns.first[column], direction);
    if (blocker !== NONE && nextBlocker(model, columns.next[blocker], direction) !== NONE) continue;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      if (blocker !== NONE && entry !== blocker) continue;
      limits.tighten(
        rows.owner[entry],
        model.cost[column] / value[entry],
        canRise === value[entry] > 0,
        column,
      );
    }
  }
  return limits;
}
