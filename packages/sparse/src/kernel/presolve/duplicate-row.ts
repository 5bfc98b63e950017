// A row that is a multiple of another row, or of a single column, only tightens that one's bounds.
import { AT_LOWER, AT_UPPER, BASIC } from "../codes.ts";
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { scaledStatus } from "../status.ts";
import { exceeds } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { ParallelLines } from "./parallel-lines.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceSingletonRow(model: WorkingModel, row: int): void {
  const { rows, columns, value } = model.matrix;
  const entry = rows.first[row];
  mergeRow(model, row, columns.owner[entry], value[entry]);
}

export function reduceDuplicateRows(model: WorkingModel): void {
  const { rows, columns } = model.matrix;
  const parallel = new ParallelLines(model, rows, columns);
  for (let row = 0; row < rows.count && !model.exhausted(); row++) {
    const kept = parallel.earlierMatch(row);
    if (kept !== NONE) mergeRow(model, row, model.firstRow + kept, parallel.scale);
    parallel.remember(row);
  }
}

/** Removes a row whose activity is `scale` times the variable `kept`, unless their bounds conflict. */
function mergeRow(model: WorkingModel, row: int, kept: int, scale: number): void {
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
  model.record(new MergedRow(activity, kept, scale, givesLower, givesUpper));
}

/** If `kept` rests on a bound that the row gave it, the row takes its place among the nonbasics. */
class MergedRow extends UndoStep {
  private readonly activity: int;
  private readonly kept: int;
  private readonly scale: number;
  private readonly givesLower: boolean;
  private readonly givesUpper: boolean;

  constructor(activity: int, kept: int, scale: number, givesLower: boolean, givesUpper: boolean) {
    super();
    this.activity = activity;
    this.kept = kept;
    this.scale = scale;
    this.givesLower = givesLower;
    this.givesUpper = givesUpper;
  }

  undo(_model: WorkingModel, { basis, values, reducedCosts }: Vertex): void {
    const { activity, kept, scale, givesLower, givesUpper } = this;
    values[activity] = scale * values[kept];
    basis[activity] = BASIC;
    const heldByRow = basis[kept] === AT_LOWER ? givesLower : basis[kept] === AT_UPPER && givesUpper;
    if (!heldByRow) return;
    basis[activity] = scaledStatus(basis[kept], scale);
    reducedCosts[activity] = reducedCosts[kept] / scale;
    basis[kept] = BASIC;
    reducedCosts[kept] = 0;
  }
}
