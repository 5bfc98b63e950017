// Step 1 in revised form: a triangular crash basis. Rows that have a slack keep it. Equations get a basic
// column each, as far as that can be done with no fill; the rest keep their fixed activity for a start to drive out.
import { CountLists } from "../lu/count-lists.ts";
import type { Table } from "../simplex/table.ts";

/** A crash pivot is at least this share of the largest entry in its column. */
const PIVOT_SHARE = 0.1;

export function crash(table: Table): void {
  const { rows, columns, columnStart, entryRow, entryValue } = table.model;
  const open = new Uint8Array(rows);
  const rowStart = new Int32Array(rows + 1);
  for (let i = 0; i < rows; i++) open[i] = +table.isFixed(columns + i);
  if (!open.includes(1)) return;

  // A column is taken when it has one entry left in the open rows. If none has, the longest row is closed.
  const entries = new Int32Array(columns);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1] && !table.isFixed(j); k++) {
      entries[j] += open[entryRow[k]];
      rowStart[entryRow[k]] += open[entryRow[k]];
    }
  }
  const byLength = Array.from(open.keys())
    .filter((i) => open[i])
    .sort((a, b) => rowStart[a] - rowStart[b]);
  for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
  const rowColumns = new Int32Array(rowStart[rows]);
  const ready = new CountLists(Math.max(columns, RANKS));
  ready.reset();
  for (let j = columns - 1; j >= 0; j--) {
    for (let k = columnStart[j]; k < columnStart[j + 1] && entries[j] > 0; k++) {
      if (open[entryRow[k]]) rowColumns[--rowStart[entryRow[k]]] = j;
    }
    if (entries[j] === 1) ready.add(j, rank(table, j));
  }

  const close = (row: number): void => {
    open[row] = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (--entries[rowColumns[k]] === 1) ready.add(rowColumns[k], rank(table, rowColumns[k]));
    }
  };
  while (byLength.length > 0) {
    let best = 0;
    while (best < RANKS && ready.first[best] < 0) best++;
    if (best === RANKS) {
      const row = byLength.pop() as number;
      if (open[row]) close(row);
      continue;
    }
    const column = ready.first[best];
    ready.remove(column);
    if (entries[column] !== 1) continue;
    let pivot = -1;
    let largest = 0;
    for (let k = columnStart[column]; k < columnStart[column + 1]; k++) {
      if (open[entryRow[k]]) pivot = k;
      largest = Math.max(largest, Math.abs(entryValue[k]));
    }
    if (!(Math.abs(entryValue[pivot]) >= PIVOT_SHARE * largest)) continue;
    const isUnit = columnStart[column + 1] - columnStart[column] === 1;
    if (!isUnit) table.run.countPivot("elimination", false);
    table.replace(entryRow[pivot], column, false);
    close(entryRow[pivot]);
  }
}

const RANKS = 6;

/** Columns with fewer bounds come first, as they are the likeliest to stay basic; unit columns before others. */
function rank({ model }: Table, column: number): number {
  const bounds = +(model.lower[column] > -Infinity) + +(model.upper[column] < Infinity);
  return 2 * bounds + +(model.columnStart[column + 1] - model.columnStart[column] > 1);
}
