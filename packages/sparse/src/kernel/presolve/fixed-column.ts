// A column whose value is known moves into the sides of its rows.
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { restingValue, sideFor } from "../status.ts";
import { NONE } from "./linked-matrix.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

/** Removes a column at the bound that `status` names, which must be finite, or at zero. */
export function fixColumn(model: WorkingModel, column: int, status: int): void {
  const { rows, columns, value } = model.matrix;
  const level = restingValue(status, model.lower[column], model.upper[column]);
  if (level !== 0) {
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      model.shiftRow(rows.owner[entry], value[entry] * level);
    }
  }
  model.detachColumn(column);
  model.record(new FixedColumn(column, status));
}

/** Fixes a column at one of its bounds, unless that bound is infinite. Returns whether it did. */
export function fixAtFiniteBound(model: WorkingModel, column: int, status: int): boolean {
  if (!Number.isFinite(restingValue(status, model.lower[column], model.upper[column]))) return false;
  fixColumn(model, column, status);
  return true;
}

class FixedColumn extends UndoStep {
  private readonly column: int;
  private readonly status: int;

  constructor(column: int, status: int) {
    super();
    this.column = column;
    this.status = status;
  }

  undo(model: WorkingModel, { basis, values, reducedCosts }: Vertex): void {
    const { column, status } = this;
    const { rows, columns, value } = model.matrix;
    const level = restingValue(status, model.lower[column], model.upper[column]);
    let reducedCost = model.cost[column];
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const activity = model.firstRow + rows.owner[entry];
      reducedCost -= value[entry] * reducedCosts[activity];
      values[activity] += value[entry] * level;
    }
    values[column] = level;
    reducedCosts[column] = reducedCost;
    basis[column] = model.lower[column] === model.upper[column] ? sideFor(reducedCost) : status;
  }
}
