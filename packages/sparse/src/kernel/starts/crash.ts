// Step 1 in revised form: a triangular crash basis. Rows that have a slack keep it. Equations get a basic
// column each, as far as that can be done with no fill; the rest keep their fixed activity for a start to drive out.
//
// A column is ready when it has one entry left in the open rows, and the likeliest to stay basic is taken first.
// When none is ready, the longest row is closed.
import { sortByKey } from "../arrays.ts";
import { ELIMINATION } from "../codes.ts";
import { host, type int } from "../platform.ts";
import type { Table } from "../simplex/table.ts";
import { PriorityQueue } from "./priority-queue.ts";

/** A crash pivot is at least this share of the largest entry in its column. */
const PIVOT_SHARE = 0.1;

/** What counts against a column, beside its cost, which counts between −1 and 1. */
const PENALTY_PER_BOUND: number = 100;
const PENALTY_UNLESS_UNIT: number = 10;
const PENALTY_PER_ENTRY = 0.1;

/** With `costless`, only columns that cost nothing are taken, so that every dual stays zero. */
export function crash(table: Table, costless: boolean): void {
  const { rows, columns, columnStart } = table.model;
  const equations = new Int32Array(rows);
  const length = new Int32Array(rows);
  const open = new OpenRows(table, costless);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    length[i] = table.row.rowSplit[i] - table.row.rowStart[i];
    if (table.isFixed(columns + i)) equations[count++] = i;
  }
  const byLength = new Int32Array(count);
  sortByKey(equations, count, length, columns, byLength, new Int32Array(columns + 2));
  while (count > 0) {
    const row = open.takeReadyRow();
    if (row < 0) {
      open.close(byLength[--count]);
      continue;
    }
    const column = open.bestColumn[row];
    // A unit column is basic as it stands, as on the tableau.
    if (columnStart[column + 1] - columnStart[column] > 1) host.countPivot(ELIMINATION, false);
    table.replace(row, column, false);
    open.close(row);
  }
}

/** The equations that may still get a column, each with the best of its ready columns. */
class OpenRows {
  readonly bestColumn: Int32Array;
  private readonly leastPenalty: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly table: Table;
  /** By column: its entries in open rows. */
  private readonly entries: Int32Array;
  /** A row is queued again whenever it gets a better column. */
  private readonly ready: PriorityQueue;

  constructor(table: Table, costless: boolean) {
    const { rows, columns, columnStart, entryRow } = table.model;
    this.table = table;
    this.bestColumn = new Int32Array(rows);
    this.leastPenalty = new Float64Array(rows).fill(Infinity);
    this.isOpen = new Uint8Array(rows);
    this.entries = new Int32Array(columns);
    this.ready = new PriorityQueue(columns);
    for (let i = 0; i < rows; i++) this.isOpen[i] = +table.isFixed(columns + i);
    for (let j = 0; j < columns; j++) {
      if (table.isFixed(j) || (costless && table.cost[j] !== 0)) continue;
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) this.entries[j] += this.isOpen[entryRow[k]];
      if (this.entries[j] === 1) this.offer(j);
    }
  }

  /** −1 if there is none. */
  takeReadyRow(): int {
    while (this.ready.count > 0) {
      const row = this.ready.pop();
      if (this.isOpen[row]) return row;
    }
    return -1;
  }

  close(row: int): void {
    const { rowStart, rowSplit, entryColumn } = this.table.row;
    if (!this.isOpen[row]) return;
    this.isOpen[row] = 0;
    for (let k = rowStart[row]; k < rowSplit[row]; k++) {
      if (--this.entries[entryColumn[k]] === 1) this.offer(entryColumn[k]);
    }
  }

  private offer(column: int): void {
    const { columnStart, entryRow, entryValue } = this.table.model;
    let pivot = -1;
    let largest: number = 0;
    for (let k = columnStart[column]; k < columnStart[column + 1]; k++) {
      if (this.isOpen[entryRow[k]]) pivot = k;
      largest = Math.max(largest, Math.abs(entryValue[k]));
    }
    if (pivot < 0 || !(Math.abs(entryValue[pivot]) >= PIVOT_SHARE * largest)) return;
    const row = entryRow[pivot];
    const penalty = this.penalty(column);
    if (!(penalty < this.leastPenalty[row])) return;
    this.leastPenalty[row] = penalty;
    this.bestColumn[row] = column;
    this.ready.push(row, penalty);
  }

  /** Columns with fewer bounds come first, unit columns before others, and then the cheap and the short. */
  private penalty(column: int): number {
    const { cost, lower, upper, columnStart } = this.table.model;
    const bounds = +(lower[column] > -Infinity) + +(upper[column] < Infinity);
    const length = columnStart[column + 1] - columnStart[column];
    const shape: number = length > 1 ? PENALTY_UNLESS_UNIT + PENALTY_PER_ENTRY * length : 0;
    return PENALTY_PER_BOUND * bounds + shape + cost[column] / (1 + Math.abs(cost[column]));
  }
}
