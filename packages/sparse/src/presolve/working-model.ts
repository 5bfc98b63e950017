// The model as presolve changes it, with the steps that undo each change.
//
// Variables keep their original numbers: row i is variable `firstRow + i`. The invariant of postsolve is that
// undoing a step turns an optimal vertex of the model after it into an optimal vertex of the model before it,
// and any nonsingular basis into a nonsingular basis. Even a fixed nonbasic variable is marked with the side
// that its reduced cost calls for, because its two bounds may come from different rows.
import type { Run } from "@pivotkit/core";
import type { FloatModel, Vertex } from "../model.ts";
import { difference, WORK_PER_ELEMENT } from "./limits.ts";
import { LinkedMatrix, NONE } from "./linked-matrix.ts";

/** Often enough for time limits, and seldom enough to cost nothing. */
const STEPS_PER_CHECK = 1024;

export type Undo = (vertex: Vertex) => void;

export class WorkingModel {
  readonly matrix: LinkedMatrix;
  /** The variable that is the activity of row 0. */
  readonly firstRow: number;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By variable: 1 once its row or column has left the model. */
  readonly removed: Uint8Array;
  /** By variable: 1 if its row, or its column's bounds, have changed since activity ranges were worked out. */
  readonly stale: Uint8Array;
  /** How many rows and columns are left. */
  remaining: number;
  readonly undoSteps: Undo[] = [];
  private readonly queued: Uint8Array;
  private queue: number[] = [];
  private readonly workLimit: number;
  private readonly run: Run;

  constructor(model: FloatModel, run: Run) {
    const variables = model.columns + model.rows;
    const flags = new Uint8Array(3 * variables);
    this.matrix = new LinkedMatrix(model);
    this.firstRow = model.columns;
    this.cost = model.cost.slice();
    this.lower = model.lower.slice();
    this.upper = model.upper.slice();
    this.removed = flags.subarray(0, variables);
    this.queued = flags.subarray(variables, 2 * variables);
    this.stale = flags.subarray(2 * variables).fill(1, model.columns);
    this.remaining = variables;
    this.workLimit = WORK_PER_ELEMENT * (variables + model.columnStart[model.columns]);
    this.run = run;
  }

  /** Whether presolve has used up its share of work. */
  exhausted(): boolean {
    return this.matrix.work > this.workLimit;
  }

  isEquation(row: number): boolean {
    return this.lower[this.firstRow + row] === this.upper[this.firstRow + row];
  }

  record(undo: Undo): void {
    if (this.undoSteps.push(undo) % STEPS_PER_CHECK === 0) this.run.check();
  }

  /** Asks for another look at a variable's row or column. */
  enqueue(variable: number): void {
    if (this.queued[variable]) return;
    this.queued[variable] = 1;
    this.queue.push(variable);
  }

  /** Calls `visit` on each queued variable that is still in the model, until none is left. */
  drain(visit: (model: WorkingModel, variable: number) => void): void {
    while (this.queue.length > 0 && !this.exhausted()) {
      const batch = this.queue;
      this.queue = [];
      for (let k = 0; k < batch.length && !this.exhausted(); k++) {
        this.queued[batch[k]] = 0;
        if (!this.removed[batch[k]]) visit(this, batch[k]);
      }
    }
  }

  /** Notes a change to a row's entries or sides. */
  touchRow(row: number): void {
    this.stale[this.firstRow + row] = 1;
    if (this.matrix.rows.size[row] <= 2) this.enqueue(this.firstRow + row);
  }

  setBounds(variable: number, lower: number, upper: number): void {
    this.lower[variable] = lower;
    this.upper[variable] = upper;
    this.stale[variable] = 1;
    this.enqueue(variable);
  }

  /** Takes `amount` from both sides of a row. */
  shiftRow(row: number, amount: number): void {
    const activity = this.firstRow + row;
    this.lower[activity] = difference(this.lower[activity], amount);
    this.upper[activity] = difference(this.upper[activity], amount);
  }

  /** Takes a row out of the matrix. The caller records how to bring it back. */
  detachRow(row: number): void {
    const { rows, columns } = this.matrix;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      columns.unlink(entry);
      this.enqueue(columns.owner[entry]);
    }
    this.removed[this.firstRow + row] = 1;
    this.remaining--;
  }

  /** Takes a column out of the matrix. The caller records how to bring it back. */
  detachColumn(column: number): void {
    const { rows, columns } = this.matrix;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      rows.unlink(entry);
      this.touchRow(rows.owner[entry]);
    }
    this.removed[column] = 1;
    this.remaining--;
  }
}
