// A column that is free, or whose bounds its rows imply, is basic at some optimum. Substituting it through a
// row that must be tight removes both, and is done when it adds few nonzeros.
import type { int } from "../platform.ts";
import { nextBlocker } from "./dual-fixing.ts";
import { MOST_FILL, MOST_UPDATES } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { dropRow } from "./redundant-row.ts";
import type { RowActivity } from "./row-activity.ts";
import { isSafePivot, substitute } from "./substitution.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceFreeColumns(model: WorkingModel, activity: RowActivity): void {
  const { columns } = model.matrix;
  for (let column = 0; column < columns.count && !model.exhausted(); column++) {
    if (model.removed[column] || columns.size[column] > MOST_UPDATES) continue;
    if (activity.impliesBounds(column)) reduceFreeColumn(model, column);
  }
}

function reduceFreeColumn(model: WorkingModel, column: int): void {
  const { rows, value } = model.matrix;
  let pivot = shortestEquation(model, column);
  let direction = 0;
  if (pivot === NONE) {
    direction = model.cost[column] < 0 ? 1 : -1;
    pivot = onlyBlocker(model, column, direction);
    if (pivot === NONE && model.cost[column] === 0) {
      direction = 1;
      pivot = onlyBlocker(model, column, direction);
    }
    if (pivot === NONE || !isSafePivot(model, pivot)) return;
  }
  if (!addsLittleFill(model, pivot)) return;
  const row = rows.owner[pivot];
  const sides = value[pivot] * direction > 0 ? model.upper : model.lower;
  substitute(model, pivot, sides[model.firstRow + row]);
  dropRow(model, row);
}

/** The column's safe entry in the shortest equation, or NONE. */
function shortestEquation(model: WorkingModel, column: int): int {
  const { rows, columns } = model.matrix;
  let best = NONE;
  let bestSize = columns.count + 1;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    const row = rows.owner[entry];
    if (rows.size[row] >= bestSize || !model.isEquation(row) || !isSafePivot(model, entry)) continue;
    best = entry;
    bestSize = rows.size[row];
  }
  return best;
}

/** The entry of the one row that can stop the column in a direction, or NONE if there are more or none. */
function onlyBlocker(model: WorkingModel, column: int, direction: int): int {
  const { columns } = model.matrix;
  const blocker = nextBlocker(model, columns.first[column], direction);
  return blocker !== NONE && nextBlocker(model, columns.next[blocker], direction) === NONE ? blocker : NONE;
}

function addsLittleFill({ matrix }: WorkingModel, pivot: int): boolean {
  const { rows, columns } = matrix;
  const row = rows.owner[pivot];
  const column = columns.owner[pivot];
  const updates = matrix.updatesFor(pivot);
  let room = MOST_FILL + rows.size[row] + columns.size[column] - 1;
  if (updates <= room) return true;
  if (updates > MOST_UPDATES) return false;
  for (let down = columns.first[column]; down !== NONE; down = columns.next[down]) {
    if (down === pivot) continue;
    for (let across = rows.first[row]; across !== NONE; across = rows.next[across]) {
      if (matrix.find(rows.owner[down], columns.owner[across]) === NONE && --room < 0) return false;
    }
  }
  return true;
}
