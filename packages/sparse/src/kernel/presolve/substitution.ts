// Gaussian elimination of a column through an equation, a x + rest = b.
//
// x leaves the objective and the other rows. The equation stays as a range on `rest` that carries x's bounds,
// so the row's status in the smaller model is x's status in the larger one.
import { AT_LOWER, AT_UPPER } from "../codes.ts";
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { scaledStatus, sideFor } from "../status.ts";
import { difference, PIVOT_THRESHOLD } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

/** In place of a status: an equation rests on whichever side its dual calls for. */
const EITHER_SIDE: int = -1;

/** Whether an entry is large enough to divide by, and the matrix has room for the fill. */
export function isSafePivot({ matrix }: WorkingModel, pivot: int): boolean {
  const { rows, columns } = matrix;
  const row = rows.owner[pivot];
  const column = columns.owner[pivot];
  if (!matrix.hasRoomFor(matrix.updatesFor(pivot))) return false;
  const reach = Math.abs(matrix.value[pivot]) / PIVOT_THRESHOLD;
  return reach >= matrix.largest(columns, column) || reach >= matrix.largest(rows, row);
}

/** Eliminates the pivot's column, holding the pivot's row at `side`. */
export function substitute(model: WorkingModel, pivot: int, side: number): void {
  const { rows, columns, value } = model.matrix;
  const row = rows.owner[pivot];
  const column = columns.owner[pivot];
  const activity = model.firstRow + row;
  const coefficient = value[pivot];
  let heldAt = side === model.lower[activity] ? AT_LOWER : AT_UPPER;
  if (model.isEquation(row)) heldAt = EITHER_SIDE;

  model.detachColumn(column);
  subtractFromCost(model, row, model.cost[column] / coefficient);
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    if (entry !== pivot) subtractFromRow(model, row, side, rows.owner[entry], value[entry] / coefficient);
  }
  const atLower = difference(side, coefficient * model.lower[column]);
  const atUpper = difference(side, coefficient * model.upper[column]);
  model.setBounds(activity, Math.min(atLower, atUpper), Math.max(atLower, atUpper));
  model.record(new Substitution(pivot, side, heldAt));
}

function subtractFromCost(model: WorkingModel, row: int, factor: number): void {
  const { rows, columns, value } = model.matrix;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    const column = columns.owner[entry];
    model.cost[column] = difference(model.cost[column], factor * value[entry]);
    model.enqueue(column);
  }
  model.matrix.work += rows.size[row];
}

function subtractFromRow(model: WorkingModel, row: int, side: number, target: int, factor: number): void {
  const { matrix } = model;
  const { rows, columns, value } = matrix;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    matrix.subtract(target, columns.owner[entry], factor * value[entry]);
  }
  model.shiftRow(target, factor * side);
  model.touchRow(target);
}

class Substitution extends UndoStep {
  private readonly pivot: int;
  private readonly side: number;
  private readonly heldAt: int;

  constructor(pivot: int, side: number, heldAt: int) {
    super();
    this.pivot = pivot;
    this.side = side;
    this.heldAt = heldAt;
  }

  undo(model: WorkingModel, { basis, values, reducedCosts }: Vertex): void {
    const { pivot, side, heldAt } = this;
    const { rows, columns, value } = model.matrix;
    const column = columns.owner[pivot];
    const activity = model.firstRow + rows.owner[pivot];
    const coefficient = value[pivot];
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
    basis[activity] = heldAt === EITHER_SIDE ? sideFor(reducedCosts[activity]) : heldAt;
  }
}
