// A singleton column in an equation is that row's slack, and the row's own activity can play its part.
import { isSafePivot, substitute } from "./substitution.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceSlackColumns(model: WorkingModel): void {
  const { rows, columns } = model.matrix;
  for (let column = 0; column < columns.count; column++) {
    if (model.removed[column] || columns.size[column] !== 1) continue;
    if (model.lower[column] === -Infinity && model.upper[column] === Infinity) continue;
    const pivot = columns.first[column];
    const row = rows.owner[pivot];
    if (model.isEquation(row) && isSafePivot(model, pivot))
      substitute(model, pivot, model.lower[model.firstRow + row]);
  }
}
