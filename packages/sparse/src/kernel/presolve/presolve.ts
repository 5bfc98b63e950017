// Presolve: removes rows and columns whose part in the optimum can be worked out afterwards.
//
// Every reduction keeps a basis recoverable, so none tightens a bound merely because a row implies it. None
// decides a status either: a row or column that shows the model infeasible or unbounded is left in place for
// the simplex method, which can prove it. The reductions are those of Andersen and Andersen, "Presolving in
// linear programming" (1995).
import { AT_LOWER } from "../codes.ts";
import type { FloatModel, Vertex } from "../model.ts";
import { host, type int } from "../platform.ts";
import { reduceDominatedColumns } from "./dominated-column.ts";
import { reduceDoubletonEquation } from "./doubleton-equation.ts";
import { fixIfUnblocked } from "./dual-fixing.ts";
import { reduceCostlessSingleton, reduceDuplicateColumns } from "./duplicate-column.ts";
import { reduceDuplicateRows, reduceSingletonRow } from "./duplicate-row.ts";
import { fixColumn } from "./fixed-column.ts";
import { reduceFreeColumns } from "./free-column.ts";
import { LARGEST_NUMBER, WORTHWHILE_ROUND, WORTHWHILE_TOTAL } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { countEntries, packModel, restoreVertex } from "./reduced-model.ts";
import { dropIfSatisfied } from "./redundant-row.ts";
import { RowActivity } from "./row-activity.ts";
import { WorkingModel } from "./working-model.ts";

/** A smaller model with the same optimum, and the way back from it. */
export class Presolved {
  /** It may have no rows or no columns, and its objective lacks a constant. */
  readonly model: FloatModel;
  private readonly original: FloatModel;
  private readonly working: WorkingModel;

  constructor(original: FloatModel, working: WorkingModel) {
    this.model = packModel(working);
    this.original = original;
    this.working = working;
  }

  /** Whether a variable of the original is still in the smaller model, where they keep their order. */
  keeps(variable: int): boolean {
    return this.working.removed[variable] === 0;
  }

  /**
   * Turns an optimal vertex of the smaller model into one of the original. From any other vertex it still
   * makes a nonsingular basis, with values and reduced costs that are to be computed afresh.
   */
  postsolve(vertex: Vertex): Vertex {
    return restoreVertex(this.original, this.working, vertex);
  }
}

/** Null if too little can be removed safely. */
export function presolve(model: FloatModel): Presolved | null {
  if (!isReducible(model)) return null;
  const working = new WorkingModel(model);
  reduce(working);
  const linesLeft = working.remaining / (model.rows + model.columns);
  const entriesLeft = countEntries(working) / Math.max(1, model.entryRow.length);
  if (!(Math.min(linesLeft, entriesLeft) <= 1 - WORTHWHILE_TOTAL)) return null;
  const presolved = new Presolved(model, working);
  return isReducible(presolved.model) ? presolved : null;
}

function reduce(model: WorkingModel): void {
  const activity = new RowActivity(model);
  for (let row = 0; row < model.matrix.rows.count; row++) model.touchRow(row);
  for (let column = 0; column < model.firstRow; column++) model.enqueue(column);
  reduceQueued(model);
  for (let round = 0; !model.exhausted(); round++) {
    const before = model.remaining;
    activity.reduceRows();
    reduceQueued(model);
    if (round === 0) {
      reduceDuplicateRows(model);
      reduceDuplicateColumns(model);
      reduceQueued(model);
    }
    reduceDominatedColumns(model);
    reduceQueued(model);
    activity.reduceRows();
    reduceFreeColumns(model, activity);
    reduceQueued(model);
    if (before - model.remaining <= WORTHWHILE_ROUND * before) break;
  }
}

function reduceQueued(model: WorkingModel): void {
  for (let variable = model.dequeue(); variable !== NONE && !model.exhausted(); variable = model.dequeue()) {
    reduceLine(model, variable);
  }
  host.check();
}

/** The reductions that look at one row or column alone, cheap enough to try after every change to it. */
function reduceLine(model: WorkingModel, variable: int): void {
  const { rows, columns } = model.matrix;
  const isFixed = model.lower[variable] === model.upper[variable];
  if (variable >= model.firstRow) {
    const row = variable - model.firstRow;
    if (rows.size[row] === 0) dropIfSatisfied(model, row);
    else if (rows.size[row] === 1) reduceSingletonRow(model, row);
    else if (rows.size[row] === 2 && isFixed) reduceDoubletonEquation(model, row);
  } else if (isFixed) {
    fixColumn(model, variable, AT_LOWER);
  } else if (!fixIfUnblocked(model, variable) && columns.size[variable] === 1 && model.cost[variable] === 0) {
    reduceCostlessSingleton(model, variable);
  }
}

/** Whether the numbers are of a size that presolve can add up, with no crossed bounds or priced activities. */
function isReducible({ columns, columnStart, entryValue, cost, lower, upper }: FloatModel): boolean {
  for (let entry = 0; entry < columnStart[columns]; entry++) {
    const magnitude = Math.abs(entryValue[entry]);
    if (!(magnitude <= LARGEST_NUMBER && magnitude >= 1 / LARGEST_NUMBER)) return false;
  }
  for (let variable = 0; variable < cost.length; variable++) {
    if (!(Math.abs(cost[variable]) <= (variable < columns ? LARGEST_NUMBER : 0))) return false;
    if (!(lower[variable] <= upper[variable])) return false;
    if (lower[variable] > LARGEST_NUMBER || upper[variable] < -LARGEST_NUMBER) return false;
  }
  return true;
}
