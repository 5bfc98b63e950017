// A row that the rest of the model implies, an empty one included, is dropped and comes back basic.
import { BASIC } from "../codes.ts";
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { NONE } from "./linked-matrix.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

export function dropRow(model: WorkingModel, row: int): void {
  model.detachRow(row);
  model.record(new DroppedRow(row));
}

/** Drops an empty row if its sides allow zero. */
export function dropIfSatisfied(model: WorkingModel, row: int): void {
  const activity = model.firstRow + row;
  if (model.lower[activity] <= 0 && model.upper[activity] >= 0) dropRow(model, row);
}

class DroppedRow extends UndoStep {
  private readonly row: int;

  constructor(row: int) {
    super();
    this.row = row;
  }

  undo(model: WorkingModel, { basis, values }: Vertex): void {
    const { row } = this;
    const { rows, columns, value } = model.matrix;
    let sum: number = 0;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      sum += value[entry] * values[columns.owner[entry]];
    }
    values[model.firstRow + row] = sum;
    basis[model.firstRow + row] = BASIC;
  }
}
