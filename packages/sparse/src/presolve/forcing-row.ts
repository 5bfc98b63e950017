// A row that can only just reach one of its sides forces every column in it to a bound.
import { AT_LOWER, BASIC, type Vertex } from "../model.ts";
import { fixColumn } from "./fixed-column.ts";
import { NONE } from "./linked-matrix.ts";
import { dropRow } from "./redundant-row.ts";
import { scaledStatus, sideFor } from "./status.ts";
import type { WorkingModel } from "./working-model.ts";

/** Removes a row and its columns. `side` is the side that the row's activity only just reaches. */
export function forceRow(model: WorkingModel, row: number, side: number): void {
  const { rows, columns, value } = model.matrix;
  model.record((vertex) => restoreDual(model, row, side, vertex));
  dropRow(model, row);
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    fixColumn(model, columns.owner[entry], scaledStatus(side, -value[entry]));
  }
}

/** A dual ratio test: the least dual that gives every column's reduced cost the sign of its bound. */
function restoreDual(model: WorkingModel, row: number, side: number, vertex: Vertex): void {
  const { rows, columns, value } = model.matrix;
  const { basis, reducedCosts } = vertex;
  const sign = side === AT_LOWER ? 1 : -1;
  let dual = 0;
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
