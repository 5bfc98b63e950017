// A row that can only just reach one of its sides forces every column in it to a bound.
import { AT_LOWER, BASIC } from "../codes.ts";
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { scaledStatus, sideFor } from "../status.ts";
import { fixColumn } from "./fixed-column.ts";
import { NONE } from "./linked-matrix.ts";
import { dropRow } from "./redundant-row.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

/** Removes a row and its columns. `side` is the side that the row's activity only just reaches. */
export function forceRow(model: WorkingModel, row: int, side: int): void {
  const { rows, columns, value } = model.matrix;
  model.record(new ForcedRow(row, side));
  dropRow(model, row);
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    fixColumn(model, columns.owner[entry], scaledStatus(side, -value[entry]));
  }
}

/** A dual ratio test: the least dual that gives every column's reduced cost the sign of its bound. */
class ForcedRow extends UndoStep {
  private readonly row: int;
  private readonly side: int;

  constructor(row: int, side: int) {
    super();
    this.row = row;
    this.side = side;
  }

  undo(model: WorkingModel, { basis, reducedCosts }: Vertex): void {
    const { row, side } = this;
    const { rows, columns, value } = model.matrix;
    const sign = side === AT_LOWER ? 1 : -1;
    let dual: number = 0;
    let entering = NONE;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      const ratio = reducedCosts[columns.owner[entry]] / value[entry];
      if (sign * ratio <= sign * dual) continue;
      dual = ratio;
      entering = columns.owner[entry];
    }
    if (entering === NONE) return;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      const column = columns.owner[entry];
      reducedCosts[column] -= value[entry] * dual;
      if (model.lower[column] === model.upper[column]) basis[column] = sideFor(reducedCosts[column]);
    }
    basis[entering] = BASIC;
    reducedCosts[entering] = 0;
    basis[model.firstRow + row] = side;
    reducedCosts[model.firstRow + row] = dual;
  }
}
