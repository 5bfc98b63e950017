// A column that no row stops from moving the way its cost prefers goes to its bound. Empty columns are a case.
import { AT_LOWER, AT_UPPER, AT_ZERO } from "../codes.ts";
import type { int } from "../platform.ts";
import { fixAtFiniteBound, fixColumn } from "./fixed-column.ts";
import { NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

/** Returns whether it removed the column. */
export function fixIfUnblocked(model: WorkingModel, column: int): boolean {
  const first = model.matrix.columns.first[column];
  const cost = model.cost[column];
  if (cost >= 0 && nextBlocker(model, first, -1) === NONE && fixAtFiniteBound(model, column, AT_LOWER))
    return true;
  if (cost <= 0 && nextBlocker(model, first, 1) === NONE && fixAtFiniteBound(model, column, AT_UPPER))
    return true;
  if (cost !== 0 || first !== NONE) return false;
  fixColumn(model, column, AT_ZERO);
  return true;
}

/** From `start` down its column, the first entry whose row has a side that a move in `direction` approaches. */
export function nextBlocker(model: WorkingModel, start: int, direction: int): int {
  const { matrix, firstRow, lower, upper } = model;
  const { rows, columns, value } = matrix;
  for (let entry = start; entry !== NONE; entry = columns.next[entry]) {
    const activity = firstRow + rows.owner[entry];
    if (value[entry] * direction > 0 ? upper[activity] < Infinity : lower[activity] > -Infinity) return entry;
    matrix.work++;
  }
  return NONE;
}
