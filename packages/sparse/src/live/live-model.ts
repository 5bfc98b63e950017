// The model of a live LP as JavaScript holds it, so that the kernel's copy can be made again at any time.
import type { Kernel } from "../host/kernel.ts";
import { bytesFor, putFloats } from "../host/transfer.ts";
import type { FloatModel } from "../model.ts";

/** `lower ≤ Σ value[k] · x[index[k]] ≤ upper`, with each column at most once. */
export interface LpRow {
  readonly index: readonly number[];
  readonly value: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** Each list has a place per variable: the columns, then the rows' activities. */
export interface LiveModel {
  rows: Pick<LpRow, "index" | "value">[];
  cost: number[];
  lower: number[];
  upper: number[];
}

export function putLiveModel(kernel: Kernel, { rows, cost, lower, upper }: LiveModel): FloatModel {
  const { call } = kernel;
  let entries = 0;
  for (const { index } of rows) entries += index.length;
  call.reserve(bytesFor(rows.length, cost.length, entries));
  const rowStart = call.newInts(rows.length + 1);
  const entryColumn = call.newInts(entries);
  const entryValue = call.newFloats(entries);
  copyRows(rows, kernel.ints(rowStart), kernel.ints(entryColumn), kernel.floats(entryValue));
  const [costs, lowers, uppers] = [cost, lower, upper].map((list) => putFloats(kernel, list));
  return call.modelByRows(rowStart, entryColumn, entryValue, costs, lowers, uppers);
}

function copyRows(
  rows: LiveModel["rows"],
  starts: Int32Array,
  columns: Int32Array,
  values: Float64Array,
): void {
  let place = 0;
  for (let i = 0; i < rows.length; i++) {
    const { index, value } = rows[i];
    for (let k = 0; k < index.length; k++, place++) {
      columns[place] = index[k];
      values[place] = value[k];
    }
    starts[i + 1] = place;
  }
}

/** The row with one coefficient changed. Rows are shared, so it is a copy. */
export function withEntry(
  { index, value }: Pick<LpRow, "index" | "value">,
  column: number,
  entry: number,
): Pick<LpRow, "index" | "value"> {
  const others = index.flatMap((j, k) => (j === column ? [] : [k]));
  const row = { index: others.map((k) => index[k]), value: others.map((k) => value[k]) };
  if (entry !== 0) {
    row.index.push(column);
    row.value.push(entry);
  }
  return row;
}
