// Eliminates the nucleus that the singletons leave, by Markowitz's rule with threshold pivoting: of the
// entries large enough in their column, take one whose row and column are short.
//
// The active matrix is held by column with its values, and by row as a pattern alone.
import { host, type int, larger } from "../platform.ts";
import { DROP_TOLERANCE, MARKOWITZ_THRESHOLD, SINGULAR_TOLERANCE } from "../tolerances.ts";
import type { Columns } from "./columns.ts";
import { CountLists } from "./count-lists.ts";
import { DenseCore } from "./dense-core.ts";
import type { Elimination } from "./elimination.ts";
import { Lines } from "./lines.ts";
import type { Singletons } from "./singletons.ts";

/** Lines examined before the best pivot so far is taken. Searching longer hardly lowers the fill. */
const SEARCH_LIMIT = 4;

/** From this share of nonzeros on, a dense array eliminates faster than lists do. */
const DENSE_SHARE = 0.4;

/** Pivots between two looks at the clock. */
const CHECK_INTERVAL = 64;

export class Markowitz {
  threshold: number = MARKOWITZ_THRESHOLD;
  private readonly columns: Lines;
  private readonly rows: Lines;
  private readonly columnLists: CountLists;
  private readonly rowLists: CountLists;
  /** The largest magnitude in each column, or −1 if it has to be found again. */
  private readonly largest: Float64Array;
  /** The multiplier of each row in the pivot column, and zero for the other rows. */
  private readonly multiplier: Float64Array;
  private readonly visited: Int32Array;
  private readonly denseCore: DenseCore;
  private readonly record: Elimination;
  private visit: int = 0;
  private entries: int = 0;
  private pivotRow: int = -1;
  private pivotColumn: int = -1;

  constructor(size: int, record: Elimination) {
    this.columns = new Lines(size, 8 * size);
    this.rows = new Lines(size, 8 * size);
    this.columnLists = new CountLists(size);
    this.rowLists = new CountLists(size);
    this.largest = new Float64Array(size);
    this.multiplier = new Float64Array(size);
    this.visited = new Int32Array(size);
    this.denseCore = new DenseCore(size, record);
    this.record = record;
  }

  /** Pivots until the nucleus is used up or singular.  */
  eliminate(matrix: Columns, basic: Int32Array, singletons: Singletons): void {
    this.load(matrix, basic, singletons);
    for (let left = basic.length - this.record.pivots; left > 0; left--) {
      const hasSingleton = this.columnLists.first[1] >= 0 || this.rowLists.first[1] >= 0;
      if (!hasSingleton && left > 4 && this.entries > DENSE_SHARE * left * left) {
        this.denseCore.eliminate(this.columns, this.threshold);
        return;
      }
      if (!this.findPivot(left)) return;
      this.pivot(this.pivotRow, this.pivotColumn);
      if (left % CHECK_INTERVAL === 0) host.check();
    }
  }

  private load(matrix: Columns, basic: Int32Array, { rowCount, columnCount }: Singletons): void {
    const { columnStart, entryRow, entryValue } = matrix;
    const { columns, rows, columnLists, rowLists } = this;
    const { slotOfRow, slotOfColumn, upper } = this.record;
    columns.used = rows.used = this.entries = this.visit = 0;
    this.visited.fill(0);
    columnLists.reset();
    rowLists.reset();
    for (let row = 0; row < basic.length; row++) {
      if (slotOfRow[row] >= 0) continue;
      rows.open(row, 2 * rowCount[row] + 2);
      rowLists.add(row, rowCount[row]);
    }
    for (let column = 0; column < basic.length; column++) {
      if (slotOfColumn[column] >= 0) continue;
      columns.open(column, 2 * columnCount[column] + 2);
      columnLists.add(column, columnCount[column]);
      this.largest[column] = -1;
      this.entries += columnCount[column];
      for (let k = columnStart[basic[column]], end = columnStart[basic[column] + 1]; k < end; k++) {
        const row = entryRow[k];
        if (slotOfRow[row] >= 0) upper.push(row, column, entryValue[k]);
        else {
          const place = columns.end[column]++;
          columns.index[place] = row;
          columns.value[place] = entryValue[k];
          rows.index[rows.end[row]++] = column;
        }
      }
    }
  }

  /** The least magnitude that a pivot in this column may have. */
  private leastPivot(column: int): number {
    let largest = this.largest[column];
    if (largest < 0) {
      const { start, end, value } = this.columns;
      largest = 0;
      for (let k = start[column]; k < end[column]; k++) largest = larger(largest, Math.abs(value[k]));
      this.largest[column] = largest;
    }
    return larger(this.threshold * largest, SINGULAR_TOLERANCE);
  }

  private findPivot(left: int): boolean {
    const { columnLists, rowLists } = this;
    const { start, end, index, value } = this.columns;
    const { start: rowStart, end: rowEnd, index: rowIndex } = this.rows;
    let leastFill = Infinity;
    let searched = 0;
    for (let count = 1; count <= left; count++) {
      const others: number = count - 1;
      const unbeatable = others * others;
      for (let column = columnLists.first[count]; column >= 0; column = columnLists.next[column]) {
        const least = this.leastPivot(column);
        for (let k = start[column]; k < end[column]; k++) {
          const fill = others * (rowEnd[index[k]] - rowStart[index[k]] - 1);
          if (fill >= leastFill || !(Math.abs(value[k]) >= least)) continue;
          leastFill = fill;
          this.pivotRow = index[k];
          this.pivotColumn = column;
        }
        if (leastFill <= unbeatable || (++searched >= SEARCH_LIMIT && leastFill < Infinity)) return true;
      }
      for (let row = rowLists.first[count]; row >= 0; row = rowLists.next[row]) {
        for (let place = rowStart[row]; place < rowEnd[row]; place++) {
          const column = rowIndex[place];
          const fill = others * (end[column] - start[column] - 1);
          if (fill >= leastFill) continue;
          let k = start[column];
          while (index[k] !== row) k++;
          if (!(Math.abs(value[k]) >= this.leastPivot(column))) continue;
          leastFill = fill;
          this.pivotRow = row;
          this.pivotColumn = column;
        }
        if (leastFill <= unbeatable + others) return true;
        if (++searched >= SEARCH_LIMIT && leastFill < Infinity) return true;
      }
    }
    return leastFill < Infinity;
  }

  private pivot(pivotRow: int, pivotColumn: int): void {
    const { columns, rows, columnLists, rowLists, multiplier, record } = this;
    const { lower, upper } = record;
    columnLists.remove(pivotColumn);
    rowLists.remove(pivotRow);
    const pivot = this.takeEntry(pivotColumn, pivotRow);
    record.addPivot(pivotRow, pivotColumn, pivot);

    const first = lower.count;
    for (let k = columns.start[pivotColumn]; k < columns.end[pivotColumn]; k++) {
      const row = columns.index[k];
      multiplier[row] = columns.value[k] / pivot;
      lower.push(row, pivotColumn, multiplier[row]);
      this.forget(row, pivotColumn);
    }
    for (let k = rows.start[pivotRow]; k < rows.end[pivotRow]; k++) {
      const column = rows.index[k];
      if (column === pivotColumn) continue;
      const factor = this.takeEntry(column, pivotRow);
      upper.push(pivotRow, column, factor);
      if (lower.count > first) this.subtractPivotColumn(column, factor, first);
      this.largest[column] = -1;
      columnLists.remove(column);
      columnLists.add(column, columns.end[column] - columns.start[column]);
    }
    for (let k = first; k < lower.count; k++) {
      const row = lower.row[k];
      multiplier[row] = 0;
      rowLists.remove(row);
      rowLists.add(row, rows.end[row] - rows.start[row]);
    }
    this.entries -= lower.count - first;
    record.work += 40 + 10 * (lower.count - first);
  }

  /** Subtracts `factor` times the multipliers, which are the entries of `lower` from `first` on. */
  private subtractPivotColumn(column: int, factor: number, first: int): void {
    const { columns, rows, multiplier, visited } = this;
    const { lower } = this.record;
    const visit = ++this.visit;
    let fill = lower.count - first;
    let { index, value } = columns;
    let end = columns.end[column];
    this.record.work += 10 + 2 * (end - columns.start[column]) + fill;
    for (let k = columns.start[column]; k < end; k++) {
      const row = index[k];
      if (multiplier[row] === 0) continue;
      visited[row] = visit;
      fill--;
      value[k] -= factor * multiplier[row];
      if (Math.abs(value[k]) > DROP_TOLERANCE) continue;
      this.forget(row, column);
      this.entries--;
      index[k] = index[--end];
      value[k--] = value[end];
    }
    columns.end[column] = end;
    if (fill === 0) return;

    columns.makeRoom(column, fill);
    index = columns.index;
    value = columns.value;
    end = columns.end[column];
    for (let k = first; k < lower.count; k++) {
      const row = lower.row[k];
      if (visited[row] === visit || multiplier[row] === 0) continue;
      index[end] = row;
      value[end++] = -factor * multiplier[row];
      rows.makeRoom(row, 1);
      rows.index[rows.end[row]++] = column;
    }
    columns.end[column] = end;
    this.entries += fill;
  }

  /** Removes an entry from its column and returns its value. */
  private takeEntry(column: int, row: int): number {
    const { start, end, index, value } = this.columns;
    let k = start[column];
    while (index[k] !== row) k++;
    const taken = value[k];
    const last = --end[column];
    index[k] = index[last];
    value[k] = value[last];
    this.entries--;
    return taken;
  }

  /** Removes a column from a row's pattern. */
  private forget(row: int, column: int): void {
    const { start, end, index } = this.rows;
    let k = start[row];
    while (index[k] !== column) k++;
    index[k] = index[--end[row]];
  }
}
