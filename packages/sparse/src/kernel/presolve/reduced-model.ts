// Packs what presolve has left into a model of its own, and carries that model's vertices back.
import { AT_UPPER, BASIC } from "../codes.ts";
import { FloatModel, Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { restingStatus, restingValue, sideFor } from "../status.ts";
import { LARGEST_NUMBER } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

export function countEntries({ matrix, removed }: WorkingModel): int {
  const { count, size } = matrix.columns;
  let entries = 0;
  for (let column = 0; column < count; column++) if (!removed[column]) entries += size[column];
  return entries;
}

/** The remaining rows and columns, in their original order. */
export function packModel(working: WorkingModel): FloatModel {
  const { matrix, firstRow, removed, remaining } = working;
  const cost = new Float64Array(remaining);
  const lower = new Float64Array(remaining);
  const upper = new Float64Array(remaining);
  const newRow = new Int32Array(matrix.rows.count);
  let columns = 0;
  let rows = 0;
  for (let variable = 0; variable < removed.length; variable++) {
    if (removed[variable]) continue;
    cost[columns + rows] = working.cost[variable];
    lower[columns + rows] = working.lower[variable];
    upper[columns + rows] = working.upper[variable];
    if (variable < firstRow) columns++;
    else newRow[variable - firstRow] = rows++;
  }

  const columnStart = new Int32Array(columns + 1);
  const entryRow = new Int32Array(countEntries(working));
  const entryValue = new Float64Array(entryRow.length);
  const { first, next } = matrix.columns;
  let slot = 0;
  let packed = 0;
  for (let column = 0; column < firstRow; column++) {
    if (removed[column]) continue;
    for (let entry = first[column]; entry !== NONE; entry = next[entry]) {
      entryRow[slot] = newRow[matrix.rows.owner[entry]];
      entryValue[slot++] = matrix.value[entry];
    }
    columnStart[++packed] = slot;
  }
  return new FloatModel(columnStart, entryRow, entryValue, cost, lower, upper);
}

/** The vertex of the original model that a vertex of the packed one stands for. */
export function restoreVertex(original: FloatModel, working: WorkingModel, reduced: Vertex): Vertex {
  const vertex = unpackVertex(working, reduced);
  let step = working.lastStep;
  while (step) {
    step.undo(working, vertex);
    step = step.earlier;
  }
  settleNonbasics(original, vertex);
  return vertex;
}

function unpackVertex({ removed, lower, upper }: WorkingModel, reduced: Vertex): Vertex {
  const vertex = new Vertex(removed.length);
  const { basis, values, reducedCosts } = vertex;
  let packed = 0;
  for (let variable = 0; variable < removed.length; variable++) {
    if (removed[variable]) continue;
    values[variable] = reduced.values[packed];
    basis[variable] = reduced.basis[packed];
    if (basis[variable] !== BASIC) {
      reducedCosts[variable] = reduced.reducedCosts[packed];
      if (lower[variable] === upper[variable]) basis[variable] = sideFor(reducedCosts[variable]);
    }
    packed++;
  }
  return vertex;
}

/** Puts each nonbasic variable exactly on a bound that it has, and on a far one only if it has no other. */
function settleNonbasics({ lower, upper }: FloatModel, { basis, values }: Vertex): void {
  for (let variable = 0; variable < basis.length; variable++) {
    if (basis[variable] === BASIC) continue;
    if (lower[variable] < -LARGEST_NUMBER && upper[variable] <= LARGEST_NUMBER) basis[variable] = AT_UPPER;
    else if (upper[variable] > LARGEST_NUMBER)
      basis[variable] = restingStatus(lower[variable], upper[variable]);
    values[variable] = restingValue(basis[variable], lower[variable], upper[variable]);
  }
}
