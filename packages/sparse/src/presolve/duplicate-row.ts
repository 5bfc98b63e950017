// A row that is a multiple of another row, or of a single column, only tightens that one's bounds.
import { AT_LOWER, AT_UPPER, BASIC } from "../model.ts";
import { exceeds } from "./limits.ts";
import { forEachParallelPair } from "./parallel-lines.ts";
import { scaledStatus } from "./status.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceSingletonRow(model: WorkingModel, row: number): void {
  const { rows, columns, value } = model.matrix;
  const entry = rows.first[row];
  mergeRow(model, row, columns.owner[entry], value[entry]);
}

export function reduceDuplicateRows(model: WorkingModel): void {
  const { rows, columns } = model.matrix;
  forEachParallelPair(model, rows, columns, (row, kept, scale) => {
    mergeRow(model, row, model.firstRow + kept, scale);
  });
}

/** Removes a row whose activity is `scale` times the variable `kept`, unless their bounds conflict. */
function mergeRow(model: WorkingModel, row: number, kept: number, scale: number): void {
  const activity = model.firstRow + row;
  const { lower, upper } = model;
  const impliedLower = (scale > 0 ? lower[activity] : upper[activity]) / scale;
  const impliedUpper = (scale > 0 ? upper[activity] : lower[activity]) / scale;
  if (exceeds(impliedLower, upper[kept]) || exceeds(lower[kept], impliedUpper)) return;

  const givesLower = exceeds(impliedLower, lower[kept]);
  const givesUpper = exceeds(upper[kept], impliedUpper);
  model.detachRow(row);
  if (givesLower || givesUpper) {
    const newLower = givesLower ? impliedLower : lower[kept];
    const newUpper = givesUpper ? impliedUpper : upper[kept];
    if (exceeds(newUpper, newLower)) model.setBounds(kept, newLower, newUpper);
    else if (givesLower) model.setBounds(kept, newUpper, newUpper);
    else model.setBounds(kept, newLower, newLower);
  }

  model.record(({ basis, values, reducedCosts }) => {
    values[activity] = scale * values[kept];
    basis[activity] = BASIC;
    const heldByRow = basis[kept] === AT_LOWER ? givesLower : basis[kept] === AT_UPPER && givesUpper;
    if (!heldByRow) return;
    basis[activity] = scaledStatus(basis[kept], scale);
    reducedCosts[activity] = reducedCosts[kept] / scale;
    basis[kept] = BASIC;
    reducedCosts[kept] = 0;
  });
}
