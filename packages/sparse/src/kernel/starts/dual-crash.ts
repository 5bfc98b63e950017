// A triangular first basis for the dual method, which gives no reduced cost a wrong sign that it did not have.
//
// Columns that cost nothing go into equations first, which moves no dual. After that, a violated row in which no
// basic column has an entry is its own row of the table, and its dual can move alone. So a ratio test along that
// row makes a pivot of the dual method, with no factors, and before other pivots have made it dear.
import { sortByKey } from "../arrays.ts";
import { ELIMINATION } from "../codes.ts";
import { host, type int } from "../platform.ts";
import { FREE, type Table } from "../simplex/table.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { crash } from "./crash.ts";

/** A pivot is at least this large. The entries of a scaled model are near 1. */
const LEAST_PIVOT = 0.1;

/** With more columns than this tied with the best, the choice is blind, and is left to the perturbed costs. */
const MOST_TIES = 2;

/** Starts from the slack basis, and leaves the factors, values and reduced costs out of date. */
export function dualCrash(table: Table): void {
  const { rows, columns } = table.model;
  const { matrix, value } = table;
  const activity = new Float64Array(rows);
  const isTaken = new Uint8Array(rows);
  crash(table, true);
  table.reducedCost.set(table.cost);
  for (let j = 0; j < columns; j++) {
    if (table.position[j] >= 0) takeRows(table, j, isTaken);
    else if (value[j] !== 0) matrix.add(j, value[j], activity);
  }
  const order = shortestFirst(table);
  for (let k = 0; k < rows; k++) {
    const i = order[k];
    if (isTaken[i]) continue;
    const above = activity[i] - table.upper[columns + i];
    const below = table.lower[columns + i] - activity[i];
    if (!(Math.max(above, below) > PRIMAL_TOLERANCE)) continue;
    const entering = pivotInRow(table, i, above > 0 ? above : -below);
    if (entering >= 0) takeRows(table, entering, isTaken);
  }
}

function shortestFirst({ rows, row, model }: Table): Int32Array {
  const length = new Int32Array(rows);
  const all = new Int32Array(rows);
  for (let i = 0; i < rows; i++) {
    all[i] = i;
    length[i] = row.rowSplit[i] - row.rowStart[i];
  }
  const order = new Int32Array(rows);
  sortByKey(all, rows, length, model.columns, order, new Int32Array(model.columns + 2));
  return order;
}

function takeRows({ model }: Table, column: int, isTaken: Uint8Array): void {
  const { columnStart, entryRow } = model;
  for (let k = columnStart[column]; k < columnStart[column + 1]; k++) isTaken[entryRow[k]] = 1;
}

/** Returns the column that entered, or −1 if the pivot would be blind, small, or take the column past its bound. */
function pivotInRow(table: Table, i: int, excess: number): int {
  const { move, reducedCost } = table;
  const { rowStart, rowSplit, entryColumn, entryValue } = table.row;
  let best = -1;
  let step = Infinity;
  let ties = 0;
  for (let k = rowStart[i]; k < rowSplit[i]; k++) {
    const j = entryColumn[k];
    if (move[j] !== FREE && move[j] * entryValue[k] * excess >= 0) continue;
    const ratio = -table.attraction(j) / Math.abs(entryValue[k]);
    if (ratio === step) ties++;
    if (ratio >= step) continue;
    ties = 0;
    step = ratio;
    best = k;
  }
  if (best < 0 || step < 0 || ties > MOST_TIES) return -1;
  const entering = entryColumn[best];
  const size = Math.abs(entryValue[best]);
  if (size < LEAST_PIVOT || size * (table.upper[entering] - table.lower[entering]) < Math.abs(excess))
    return -1;
  const dual = reducedCost[entering] / entryValue[best];
  for (let k = rowStart[i]; k < rowSplit[i]; k++) reducedCost[entryColumn[k]] -= dual * entryValue[k];
  host.countPivot(ELIMINATION, false);
  table.replace(i, entering, excess > 0);
  return entering;
}
