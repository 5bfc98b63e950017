// Gaussian elimination of a column through an equation, a x + rest = b.
//
// x leaves the objective and the other rows. The equation stays as a range on `rest` that carries x's bounds,
// so the row's status in the smaller model is x's status in the larger one.
import { AT_LOWER, AT_UPPER } from "../model.ts";
import { difference, PIVOT_THRESHOLD } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { scaledStatus, sideFor } from "./status.ts";
import type { WorkingModel } from "./working-model.ts";

/** Whether an entry is large enough to divide by, and the matrix has room for the fill. */
export function isSafePivot({ matrix }: WorkingModel, pivot: number): boolean {
  const { rows, columns } = matrix;
  const row = rows.owner[pivot];
  const column = columns.owner[pivot];
  if (!matrix.hasRoomFor((rows.size[row] - 1) * (columns.size[column] - 1))) return false;
  const reach = Math.abs(matrix.value[pivot]) / PIVOT_THRESHOLD;
  return reach >= matrix.largest(columns, column) || reach >= matrix.largest(rows, row);
}

/** Eliminates the pivot's column, holding the pivot's row at `side`. */
export function substitute(model: WorkingModel, pivot: number, side: number): void {
  const { rows, columns, value } = model.matrix;
  const row = rows.owner[pivot];
  const column = columns.owner[pivot];
  const activity = model.firstRow + row;
  const coefficient = value[pivot];
  const isEquation = model.isEquation(row);
  const heldAt = side === model.lower[activity] ? AT_LOWER : AT_UPPER;

  model.detachColumn(column);
  subtractFromCost(model, row, model.cost[column] / coefficient);
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    if (entry !== pivot) subtractFromRow(model, row, side, rows.owner[entry], value[entry] / coefficient);
  }
  const atLower = difference(side, coefficient * model.lower[column]);
  const atUpper = difference(side, coefficient * model.upper[column]);
  model.setBounds(activity, Math.min(atLower, atUpper), Math.max(atLower, atUpper));

  model.record(({ basis, values, reducedCosts }) => {
    let netCost = model.cost[column];
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      if (entry === pivot) continue;
      const other = model.firstRow + rows.owner[entry];
      netCost -= value[entry] * reducedCosts[other];
      values[other] += (value[entry] / coefficient) * side;
    }
    values[column] = (side - values[activity]) / coefficient;
    values[activity] = side;
    reducedCosts[column] = -coefficient * reducedCosts[activity];
    reducedCosts[activity] += netCost / coefficient;
    basis[column] = scaledStatus(basis[activity], -coefficient);
    basis[activity] = isEquation ? sideFor(reducedCosts[activity]) : heldAt;
  });
}

function subtractFromCost(model: WorkingModel, row: number, factor: number): void {
  const { rows, columns, value } = model.matrix;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    const column = columns.owner[entry];
    model.cost[column] = difference(model.cost[column], factor * value[entry]);
    model.enqueue(column);
  }
  model.matrix.work += rows.size[row];
}

function subtractFromRow(
  model: WorkingModel,
  row: number,
  side: number,
  target: number,
  factor: number,
): void {
  const { matrix } = model;
  const { rows, columns, value } = matrix;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    matrix.subtract(target, columns.owner[entry], factor * value[entry]);
  }
  model.shiftRow(target, factor * side);
  model.touchRow(target);
}
