// The triangular part of a basis: columns, then rows, with one entry left. Their pivots cause no fill, and
// in a simplex basis they are nearly all of it.
import type { int } from "../platform.ts";
import { SINGULAR_TOLERANCE } from "../tolerances.ts";
import type { Columns } from "./columns.ts";
import type { Elimination } from "./elimination.ts";

export class Singletons {
  /** Entries of each row and column among the lines not yet pivoted. */
  readonly rowCount: Int32Array;
  readonly columnCount: Int32Array;
  private readonly rowStart: Int32Array;
  private rowColumns: Int32Array = new Int32Array(0);
  private readonly queue: Int32Array;
  private readonly record: Elimination;

  constructor(size: int, record: Elimination) {
    this.rowCount = new Int32Array(size);
    this.columnCount = new Int32Array(size);
    this.rowStart = new Int32Array(size + 1);
    this.queue = new Int32Array(size);
    this.record = record;
  }

  eliminate(matrix: Columns, basic: Int32Array): void {
    this.takeUnitColumns(matrix, basic);
    this.listRows(matrix, basic);
    this.takeColumns(matrix, basic);
    this.takeRows(matrix, basic);
  }

  private takeUnitColumns({ columnStart, entryRow, entryValue }: Columns, basic: Int32Array): void {
    const { record } = this;
    for (let column = 0; column < basic.length; column++) {
      const k = columnStart[basic[column]];
      if (columnStart[basic[column] + 1] !== k + 1 || record.slotOfRow[entryRow[k]] >= 0) continue;
      if (Math.abs(entryValue[k]) > SINGULAR_TOLERANCE) record.addPivot(entryRow[k], column, entryValue[k]);
    }
  }

  private listRows({ columnStart, entryRow }: Columns, basic: Int32Array): void {
    const { rowCount, columnCount, rowStart } = this;
    const { slotOfRow, slotOfColumn } = this.record;
    const size = basic.length;
    rowCount.fill(0);
    for (let column = 0; column < size; column++) {
      if (slotOfColumn[column] >= 0) continue;
      let count = 0;
      for (let k = columnStart[basic[column]], end = columnStart[basic[column] + 1]; k < end; k++) {
        const active = slotOfRow[entryRow[k]] >>> 31;
        rowCount[entryRow[k]] += active;
        count += active;
      }
      columnCount[column] = count;
    }
    let total = 0;
    for (let row = 0; row < size; row++) rowStart[row] = total += rowCount[row];
    rowStart[size] = total;
    if (this.rowColumns.length < total) this.rowColumns = new Int32Array(2 * total);
    const { rowColumns } = this;
    for (let column = 0; column < size; column++) {
      if (slotOfColumn[column] >= 0) continue;
      for (let k = columnStart[basic[column]], end = columnStart[basic[column] + 1]; k < end; k++) {
        if (slotOfRow[entryRow[k]] < 0) rowColumns[--rowStart[entryRow[k]]] = column;
      }
    }
    this.record.work += 4 * (size + total);
  }

  private takeColumns({ columnStart, entryRow, entryValue }: Columns, basic: Int32Array): void {
    const { columnCount, rowStart, rowColumns, queue, record } = this;
    const { slotOfRow, slotOfColumn, upper } = record;
    let queued = 0;
    for (let column = 0; column < basic.length; column++) {
      if (slotOfColumn[column] < 0 && columnCount[column] === 1) queue[queued++] = column;
    }
    for (let next = 0; next < queued; next++) {
      const column = queue[next];
      if (columnCount[column] !== 1) continue;
      const from = columnStart[basic[column]];
      const to = columnStart[basic[column] + 1];
      let pivot = from;
      while (slotOfRow[entryRow[pivot]] >= 0) pivot++;
      if (!(Math.abs(entryValue[pivot]) > SINGULAR_TOLERANCE)) continue;
      for (let k = from; k < to; k++) if (k !== pivot) upper.push(entryRow[k], column, entryValue[k]);
      const row = entryRow[pivot];
      record.addPivot(row, column, entryValue[pivot]);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        if (--columnCount[rowColumns[k]] === 1) queue[queued++] = rowColumns[k];
      }
    }
  }

  private takeRows({ columnStart, entryRow, entryValue }: Columns, basic: Int32Array): void {
    const { rowCount, rowStart, rowColumns, queue, record } = this;
    const { slotOfRow, slotOfColumn, lower, upper } = record;
    let queued = 0;
    for (let row = 0; row < basic.length; row++) {
      if (slotOfRow[row] < 0 && rowCount[row] === 1) queue[queued++] = row;
    }
    for (let next = 0; next < queued; next++) {
      const row = queue[next];
      if (rowCount[row] !== 1) continue;
      let place = rowStart[row];
      while (slotOfColumn[rowColumns[place]] >= 0) place++;
      const column = rowColumns[place];
      const from = columnStart[basic[column]];
      const to = columnStart[basic[column] + 1];
      let pivot = from;
      while (entryRow[pivot] !== row) pivot++;
      if (!(Math.abs(entryValue[pivot]) > SINGULAR_TOLERANCE)) continue;
      for (let k = from; k < to; k++) {
        const other = entryRow[k];
        if (slotOfRow[other] >= 0) upper.push(other, column, entryValue[k]);
        else if (k !== pivot) {
          lower.push(other, column, entryValue[k] / entryValue[pivot]);
          if (--rowCount[other] === 1) queue[queued++] = other;
        }
      }
      record.addPivot(row, column, entryValue[pivot]);
    }
  }
}
