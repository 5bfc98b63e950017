// The model as presolve changes it, with the steps that undo each change.
//
// Variables keep their original numbers: row i is variable `firstRow + i`.
import type { FloatModel } from "../model.ts";
import { host, type int } from "../platform.ts";
import { difference, LARGEST_NUMBER, WORK_PER_ELEMENT } from "./limits.ts";
import { LinkedMatrix, NONE } from "./linked-matrix.ts";
import type { UndoStep } from "./undo-step.ts";

/** Often enough for time limits, and seldom enough to cost nothing. */
const STEPS_PER_CHECK = 1024;

export class WorkingModel {
  readonly matrix: LinkedMatrix;
  /** The variable that is the activity of row 0. */
  readonly firstRow: int;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By variable: 1 once its row or column has left the model. */
  readonly removed: Uint8Array;
  /** By variable: 1 if its row, or its column's bounds, have changed since activity ranges were worked out. */
  readonly stale: Uint8Array;
  /** How many rows and columns are left. */
  remaining: int;
  lastStep: UndoStep | null = null;
  private steps: int = 0;
  /** A ring of the variables that are waiting for another look, and a flag for each. */
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private front: int = 0;
  private back: int = 0;
  private readonly workLimit: number;

  constructor(model: FloatModel) {
    const variables = model.columns + model.rows;
    const elements: number = variables + model.entryRow.length;
    this.matrix = new LinkedMatrix(model);
    this.firstRow = model.columns;
    this.cost = model.cost.slice();
    this.lower = withoutFarBounds(model.lower);
    this.upper = withoutFarBounds(model.upper);
    this.removed = new Uint8Array(variables);
    this.stale = new Uint8Array(variables);
    this.remaining = variables;
    this.queue = new Int32Array(variables + 1);
    this.queued = new Uint8Array(variables);
    this.workLimit = WORK_PER_ELEMENT * elements;
  }

  /** Whether presolve has used up its share of work. */
  exhausted(): boolean {
    return this.matrix.work > this.workLimit;
  }

  isEquation(row: int): boolean {
    return this.lower[this.firstRow + row] === this.upper[this.firstRow + row];
  }

  record(step: UndoStep): void {
    step.earlier = this.lastStep;
    this.lastStep = step;
    if (++this.steps % STEPS_PER_CHECK === 0) host.check();
  }

  /** Asks for another look at a variable's row or column. */
  enqueue(variable: int): void {
    if (this.queued[variable]) return;
    this.queued[variable] = 1;
    this.queue[this.back++] = variable;
    if (this.back === this.queue.length) this.back = 0;
  }

  /** The variable that has waited longest among those still in the model, or NONE. */
  dequeue(): int {
    while (this.front !== this.back) {
      const variable = this.queue[this.front++];
      if (this.front === this.queue.length) this.front = 0;
      this.queued[variable] = 0;
      if (!this.removed[variable]) return variable;
    }
    return NONE;
  }

  /** Notes a change to a row's entries or sides. */
  touchRow(row: int): void {
    this.stale[this.firstRow + row] = 1;
    if (this.matrix.rows.size[row] <= 2) this.enqueue(this.firstRow + row);
  }

  setBounds(variable: int, lower: number, upper: number): void {
    this.lower[variable] = lower;
    this.upper[variable] = upper;
    this.stale[variable] = 1;
    this.enqueue(variable);
  }

  /** Takes `amount` from both sides of a row. */
  shiftRow(row: int, amount: number): void {
    const activity = this.firstRow + row;
    this.lower[activity] = difference(this.lower[activity], amount);
    this.upper[activity] = difference(this.upper[activity], amount);
  }

  /** Takes a row out of the matrix. The caller records how to bring it back. */
  detachRow(row: int): void {
    const { rows, columns } = this.matrix;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      columns.unlink(entry);
      this.enqueue(columns.owner[entry]);
    }
    this.removed[this.firstRow + row] = 1;
    this.remaining--;
  }

  /** Takes a column out of the matrix. The caller records how to bring it back. */
  detachColumn(column: int): void {
    const { rows, columns } = this.matrix;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      rows.unlink(entry);
      this.touchRow(rows.owner[entry]);
    }
    this.removed[column] = 1;
    this.remaining--;
  }
}

/** A bound such as 10³⁰ stands for none, as a rule. If the optimum breaks it, the solve goes on without presolve. */
function withoutFarBounds(bounds: Float64Array): Float64Array {
  const near = bounds.slice();
  for (let k = 0; k < near.length; k++) if (Math.abs(near[k]) > LARGEST_NUMBER) near[k] *= Infinity;
  return near;
}
