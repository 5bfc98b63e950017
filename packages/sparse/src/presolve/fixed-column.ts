// A column whose value is known moves into the sides of its rows.
import { NONE } from "./linked-matrix.ts";
import { restingValue, sideFor } from "./status.ts";
import type { WorkingModel } from "./working-model.ts";

/** Removes a column at the bound that `status` names, which must be finite, or at zero. */
export function fixColumn(model: WorkingModel, column: number, status: number): void {
  const { rows, columns, value } = model.matrix;
  const level = restingValue(status, model.lower[column], model.upper[column]);
  if (level !== 0) {
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      model.shiftRow(rows.owner[entry], value[entry] * level);
    }
  }
  model.detachColumn(column);
  model.record(({ basis, values, reducedCosts }) => {
    let reducedCost = model.cost[column];
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const activity = model.firstRow + rows.owner[entry];
      reducedCost -= value[entry] * reducedCosts[activity];
      values[activity] += value[entry] * level;
    }
    values[column] = level;
    reducedCosts[column] = reducedCost;
    basis[column] = model.lower[column] === model.upper[column] ? sideFor(reducedCost) : status;
  });
}

/** Fixes a column at one of its bounds, unless that bound is infinite. Returns whether it did. */
export function fixAtFiniteBound(model: WorkingModel, column: number, status: number): boolean {
  if (!Number.isFinite(restingValue(status, model.lower[column], model.upper[column]))) return false;
  fixColumn(model, column, status);
  return true;
}
