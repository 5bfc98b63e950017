// The floating-point form that presolve and the simplex methods share.
//
// Variables 0 … columns − 1 are the model's own. Variable columns + i is the activity of row i, so the
// constraints read Ax − r = 0 and every side is a bound. Duals y and reduced costs d = c − Aᵀy have the
// signs of a minimum; the reduced cost of row i's activity is its cost plus y[i].
import type { int } from "./platform.ts";

/** Minimise `cost · (x, Ax)` subject to `lower ≤ (x, Ax) ≤ upper`, with A stored by column and free of zeros. */
export class FloatModel {
  readonly rows: int;
  readonly columns: int;
  /** Column j owns the entries from `columnStart[j]` up to `columnStart[j + 1]`. */
  readonly columnStart: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryValue: Float64Array;
  /** Length `columns + rows`. The activities cost nothing, except in iterative refinement. */
  readonly cost: Float64Array;
  /** Length `columns + rows`; an absent bound is infinite. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;

  constructor(
    columnStart: Int32Array,
    entryRow: Int32Array,
    entryValue: Float64Array,
    cost: Float64Array,
    lower: Float64Array,
    upper: Float64Array,
  ) {
    const columns = columnStart.length - 1;
    this.columns = columns;
    this.rows = cost.length - columns;
    this.columnStart = columnStart;
    this.entryRow = entryRow;
    this.entryValue = entryValue;
    this.cost = cost;
    this.lower = lower;
    this.upper = upper;
  }
}

/** The model whose matrix is given by row, perhaps with zeros. */
export function modelByRows(
  rowStart: Int32Array,
  entryColumn: Int32Array,
  entries: Float64Array,
  cost: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
): FloatModel {
  const rows = rowStart.length - 1;
  const columns = cost.length - rows;
  const columnStart = new Int32Array(columns + 1);
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) columnStart[entryColumn[k]]++;
  for (let j = 0; j < columns; j++) columnStart[j + 1] += columnStart[j];
  const entryRow = new Int32Array(columnStart[columns]);
  const entryValue = new Float64Array(columnStart[columns]);
  for (let i = rows - 1; i >= 0; i--) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (entries[k] === 0) continue;
      const slot = --columnStart[entryColumn[k]];
      entryRow[slot] = i;
      entryValue[slot] = entries[k];
    }
  }
  return new FloatModel(columnStart, entryRow, entryValue, cost, lower, upper);
}

/** A basic solution. Each array has a place per variable, activities included. */
export class Vertex {
  /** BASIC, AT_LOWER, AT_UPPER or AT_ZERO. As many are BASIC as there are rows. */
  readonly basis: Uint8Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  /** The largest errors, or −1 until residuals.ts has measured them. */
  primalResidual: number = -1;
  dualResidual: number = -1;

  constructor(variables: int) {
    this.basis = new Uint8Array(variables);
    this.values = new Float64Array(variables);
    this.reducedCosts = new Float64Array(variables);
  }
}

/** Where a solve ended, with what is needed to work its proof out again exactly. */
export class Solution {
  /** DONE, INFEASIBLE, UNBOUNDED or FAILED. */
  readonly status: int;
  readonly vertex: Vertex;
  /**
   * By variable. If unbounded, the ray. If infeasible, weights on the basic variables: negative where one is
   * below its lower bound, positive where above its upper. With these as the only costs, the duals are `farkas`.
   */
  direction: Float64Array = new Float64Array(0);
  /** If infeasible, a multiplier per row: positive takes the row's lower side. */
  farkas: Float64Array = new Float64Array(0);
  /** If unbounded, the nonbasic variable that can move for ever. */
  entering: int = -1;

  constructor(status: int, vertex: Vertex) {
    this.status = status;
    this.vertex = vertex;
  }
}
