// A singleton column with an absent bound limits its row's dual, since its reduced cost can have only one sign.
// A column whose reduced cost keeps one sign for all duals within such limits rests on the matching bound.
import { AT_LOWER, AT_UPPER } from "../codes.ts";
import { fixAtFiniteBound } from "./fixed-column.ts";
import { NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

/** By row: the limits on its dual, and the column that sets each, or NONE. Such a column has to stay. */
class DualLimits {
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  readonly leastSource: Int32Array;
  readonly greatestSource: Int32Array;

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
}

export function reduceDominatedColumns(model: WorkingModel): void {
  const { rows, columns, value } = model.matrix;
  const limits = limitDuals(model);
  if (!limits) return;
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

/** Null if no column limits a dual, as dual fixing then finds all there is to find. */
function limitDuals(model: WorkingModel): DualLimits | null {
  const { rows, columns, value } = model.matrix;
  let limits: DualLimits | null = null;
  for (let column = 0; column < columns.count; column++) {
    if (model.removed[column] || columns.size[column] !== 1) continue;
    const canRise = model.upper[column] === Infinity;
    if (canRise === (model.lower[column] === -Infinity)) continue;
    if (!limits) limits = new DualLimits(model);
    const entry = columns.first[column];
    const row = rows.owner[entry];
    const limit = model.cost[column] / value[entry];
    if (canRise === value[entry] > 0) {
      if (limit >= limits.greatest[row]) continue;
      limits.greatest[row] = limit;
      limits.greatestSource[row] = column;
    } else if (limit > limits.least[row]) {
      limits.least[row] = limit;
      limits.leastSource[row] = column;
    }
  }
  return limits;
}
