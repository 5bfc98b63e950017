// Presolve often leaves a row that cannot be met within its columns' bounds. That row and those that presolve
// removed are then infeasible by themselves, so a start need not spend pivots on the rest.
import { AT_LOWER, AT_UPPER, BASIC } from "./codes.ts";
import { FloatModel, Vertex } from "./model.ts";
import type { int } from "./platform.ts";
import type { Presolved } from "./presolve/presolve.ts";
import { restingStatus, restingValue } from "./status.ts";
import { CLEAR_VIOLATION } from "./tolerances.ts";

/** A model with no costs and fewer sides, and a basis to prove it infeasible from. */
export class Relaxation {
  readonly model: FloatModel;
  readonly basis: Uint8Array;

  constructor(model: FloatModel, basis: Uint8Array) {
    this.model = model;
    this.basis = basis;
  }
}

/** The original model without the sides of the rows that remain beside an impossible one. Null if none is impossible. */
export function aroundImpossibleRow(original: FloatModel, presolved: Presolved): Relaxation | null {
  const { model } = presolved;
  for (let direction = -1; direction <= 1; direction += 2) {
    const row = rowOutOfReach(model, direction);
    if (row < 0) continue;
    const { basis } = presolved.postsolve(nearestVertex(model, row, direction));
    return new Relaxation(withoutOtherRows(original, presolved, row, basis), basis);
  }
  return null;
}

/** A row that stays clearly short of its side when every column pushes it in `direction`, or −1. */
function rowOutOfReach(model: FloatModel, direction: int): int {
  const { rows, columns, columnStart, entryRow, entryValue, lower, upper } = model;
  const reach = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      reach[entryRow[k]] += entryValue[k] * (entryValue[k] * direction > 0 ? upper[j] : lower[j]);
    }
  }
  for (let i = 0; i < rows; i++) {
    const side = direction > 0 ? lower[columns + i] : upper[columns + i];
    if (direction * (side - reach[i]) > CLEAR_VIOLATION) return i;
  }
  return -1;
}

/** The slack basis at which a row comes nearest to its side. */
function nearestVertex(model: FloatModel, row: int, direction: int): Vertex {
  const { rows, columns, columnStart, entryRow, entryValue, lower, upper } = model;
  const vertex = new Vertex(columns + rows);
  const { basis, values } = vertex;
  basis.fill(BASIC);
  for (let j = 0; j < columns; j++) {
    basis[j] = restingStatus(lower[j], upper[j]);
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (entryRow[k] === row) basis[j] = entryValue[k] * direction > 0 ? AT_UPPER : AT_LOWER;
    }
    values[j] = restingValue(basis[j], lower[j], upper[j]);
  }
  return vertex;
}

/** Frees only basic activities, which then never leave, so that the last basis also suits the original. */
function withoutOtherRows(
  original: FloatModel,
  presolved: Presolved,
  row: int,
  basis: Uint8Array,
): FloatModel {
  const { columns, columnStart, entryRow, entryValue } = original;
  const lower = original.lower.slice();
  const upper = original.upper.slice();
  for (let activity = columns, kept = 0; activity < basis.length; activity++) {
    if (!presolved.keeps(activity) || kept++ === row || basis[activity] !== BASIC) continue;
    lower[activity] = -Infinity;
    upper[activity] = Infinity;
  }
  return new FloatModel(columnStart, entryRow, entryValue, new Float64Array(basis.length), lower, upper);
}
