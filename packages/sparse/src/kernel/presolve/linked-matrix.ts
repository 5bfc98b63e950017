// A sparse matrix whose entries sit in two doubly linked lists, their row's and their column's.
//
// Entries are never reused. A removed row is unlinked from the columns but keeps its own list, and likewise
// a column, so postsolve finds each as it was when it left, without a copy.
import type { FloatModel } from "../model.ts";
import type { int } from "../platform.ts";
import { difference } from "./limits.ts";

/** Ends a list, and stands for "no such entry, row or column". */
export const NONE: int = -1;

/** The rows of a matrix, or its columns. */
export class Lines {
  readonly count: int;
  /** By line: its first entry, and how many it has. */
  readonly first: Int32Array;
  readonly size: Int32Array;
  /** By entry: its line, and its neighbours there. */
  readonly owner: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(count: int, capacity: int) {
    this.count = count;
    this.first = new Int32Array(count).fill(NONE);
    this.size = new Int32Array(count);
    this.owner = new Int32Array(capacity);
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  link(entry: int, line: int): void {
    const head = this.first[line];
    this.owner[entry] = line;
    this.next[entry] = head;
    this.previous[entry] = NONE;
    if (head !== NONE) this.previous[head] = entry;
    this.first[line] = entry;
    this.size[line]++;
  }

  unlink(entry: int): void {
    const line = this.owner[entry];
    const before = this.previous[entry];
    const after = this.next[entry];
    if (before === NONE) this.first[line] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.size[line]--;
  }
}

export class LinkedMatrix {
  readonly rows: Lines;
  readonly columns: Lines;
  readonly value: Float64Array;
  /** Entries visited so far by searches and repeated scans. */
  work: number = 0;
  private used: int;

  constructor(model: FloatModel) {
    const { columnStart, entryRow } = model;
    this.used = columnStart[model.columns];
    const capacity = 2 * this.used + model.rows;
    this.rows = new Lines(model.rows, capacity);
    this.columns = new Lines(model.columns, capacity);
    this.value = new Float64Array(capacity);
    this.value.set(model.entryValue);
    for (let j = model.columns - 1; j >= 0; j--) {
      for (let entry = columnStart[j + 1] - 1; entry >= columnStart[j]; entry--) {
        this.rows.link(entry, entryRow[entry]);
        this.columns.link(entry, j);
      }
    }
  }

  hasRoomFor(entries: number): boolean {
    return this.used + entries <= this.value.length;
  }

  /** The entry at a position, or NONE. Searches the shorter of its row and column. */
  find(row: int, column: int): int {
    const { rows, columns } = this;
    if (rows.size[row] < columns.size[column]) return this.search(rows, row, columns, column);
    return this.search(columns, column, rows, row);
  }

  /** How many entries an elimination with this pivot would change or create. */
  updatesFor(pivot: int): number {
    const { rows, columns } = this;
    const others: number = rows.size[rows.owner[pivot]] - 1;
    return others * (columns.size[columns.owner[pivot]] - 1);
  }

  /** Takes a nonzero `amount` from a position, creating or deleting its entry as needed. */
  subtract(row: int, column: int, amount: number): void {
    let entry = this.find(row, column);
    if (entry === NONE) {
      entry = this.used++;
      this.rows.link(entry, row);
      this.columns.link(entry, column);
    }
    this.value[entry] = difference(this.value[entry], amount);
    if (this.value[entry] !== 0) return;
    this.rows.unlink(entry);
    this.columns.unlink(entry);
  }

  /** The largest magnitude in a row or column. */
  largest(lines: Lines, line: int): number {
    let largest: number = 0;
    for (let entry = lines.first[line]; entry !== NONE; entry = lines.next[entry]) {
      largest = Math.max(largest, Math.abs(this.value[entry]));
    }
    this.work += lines.size[line];
    return largest;
  }

  private search(lines: Lines, line: int, crossing: Lines, target: int): int {
    const { next } = lines;
    const { owner } = crossing;
    let entry = lines.first[line];
    let steps = 1;
    for (; entry !== NONE && owner[entry] !== target; steps++) entry = next[entry];
    this.work += steps;
    return entry;
  }
}
