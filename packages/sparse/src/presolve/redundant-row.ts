// A row that the rest of the model implies, an empty one included, is dropped and comes back basic.
import { BASIC } from "../model.ts";
import { NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

export function dropRow(model: WorkingModel, row: number): void {
  model.detachRow(row);
  model.record(({ basis, values }) => {
    const { rows, columns, value } = model.matrix;
    let sum = 0;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      sum += value[entry] * values[columns.owner[entry]];
    }
    values[model.firstRow + row] = sum;
    basis[model.firstRow + row] = BASIC;
  });
}

/** Drops an empty row if its sides allow zero. */
export function dropIfSatisfied(model: WorkingModel, row: number): void {
  const activity = model.firstRow + row;
  if (model.lower[activity] <= 0 && model.upper[activity] >= 0) dropRow(model, row);
}
