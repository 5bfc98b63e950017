import { paddedFloats, paddedInts } from "../arrays.ts";
import type { int } from "../platform.ts";

/** The rows or columns of a sparse matrix in one pool. A line that outgrows its place moves to the end. */
export class Lines {
  /** Line `i` owns the entries from `start[i]` up to `end[i]`, and may grow up to `limit[i]`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly limit: Int32Array;
  index: Int32Array;
  value: Float64Array;
  /** The first free place in the pool. */
  used: int = 0;

  constructor(lines: int, entries: int) {
    this.start = new Int32Array(lines);
    this.end = new Int32Array(lines);
    this.limit = new Int32Array(lines);
    this.index = new Int32Array(entries);
    this.value = new Float64Array(entries);
  }

  /** Gives a line a new, empty place at the end of the pool. */
  open(line: int, room: int): void {
    this.reserve(room);
    this.start[line] = this.end[line] = this.used;
    this.limit[line] = this.used += room;
  }

  /** Makes sure that a line can take `extra` more entries. */
  makeRoom(line: int, extra: int): void {
    const from = this.start[line];
    const to = this.end[line];
    if (to + extra <= this.limit[line]) return;
    this.open(line, 2 * (to - from) + extra + 3);
    const { index, value } = this;
    let place = this.start[line];
    for (let k = from; k < to; k++, place++) {
      index[place] = index[k];
      value[place] = value[k];
    }
    this.end[line] = place;
  }

  /** Makes sure that the pool has `extra` free places. It may replace `index` and `value`. */
  reserve(extra: int): void {
    if (this.used + extra <= this.index.length) return;
    this.index = paddedInts(this.index, 2 * (this.used + extra));
    this.value = paddedFloats(this.value, this.index.length);
  }
}
