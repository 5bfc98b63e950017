// A unit triangular matrix, and the substitution that solves with it.
//
// A solve visits only the lines whose unknown may be nonzero. They are found in a bit set rather than by a
// depth-first search: slots are numbered in pivot order, so the next set bit is the next line to apply.
import { type int, lowestBit, subtractPair } from "../platform.ts";
import { DROP_TOLERANCE } from "../tolerances.ts";
import type { Triplets } from "./elimination.ts";
import { Lines } from "./lines.ts";
import type { Workspace } from "./workspace.ts";

export class Triangle {
  /** Line k holds what unknown k subtracts from the others. */
  readonly lines: Lines;
  /** One bit per line that has entries. */
  private readonly occupied: Int32Array;

  constructor(slots: int, entries: int) {
    this.lines = new Lines(slots, entries);
    this.occupied = new Int32Array((slots + 31) >> 5);
  }

  /** Sorts entries into lines, leaving `spare` free places in each line that has any. */
  load(lineOf: Int32Array, indexOf: Int32Array, { value: values, count }: Triplets, spare: int): void {
    const { lines, occupied } = this;
    const { start, end, limit } = lines;
    end.fill(0);
    occupied.fill(0);
    for (let k = 0; k < count; k++) end[lineOf[k]]++;
    let used = 0;
    for (let line = 0; line < end.length; line++) {
      const length = end[line];
      start[line] = end[line] = used;
      if (length > 0) {
        occupied[line >> 5] |= 1 << line;
        used += length + spare;
      }
      limit[line] = used;
    }
    lines.used = 0;
    lines.reserve(used);
    lines.used = used;
    const { index, value } = lines;
    for (let k = 0; k < count; k++) {
      const place = end[lineOf[k]]++;
      index[place] = indexOf[k];
      value[place] = values[k];
    }
  }

  append(line: int, index: int, value: number): void {
    const { lines } = this;
    if (lines.end[line] === lines.limit[line]) lines.makeRoom(line, 1);
    const place = lines.end[line]++;
    lines.index[place] = index;
    lines.value[place] = value;
    this.occupied[line >> 5] |= 1 << line;
  }

  /** Leaves a line out of every later solve. */
  retire(line: int): void {
    this.occupied[line >> 5] &= ~(1 << line);
  }

  /** Takes back `retire`. */
  recall(line: int): void {
    if (this.lines.end[line] > this.lines.start[line]) this.occupied[line >> 5] |= 1 << line;
  }

  /** Removes the line that was opened last, and from `mirror` the entries that were appended with it. */
  removeLast(line: int, mirror: Triangle): void {
    const { lines } = this;
    const { start, end, index } = lines;
    const mirrorEnd = mirror.lines.end;
    for (let k = start[line]; k < end[line]; k++) mirrorEnd[index[k]]--;
    lines.used = start[line];
    end[line] = lines.limit[line] = start[line];
    this.retire(line);
  }

  /** Substitutes from the first slot to the last. Returns the entries applied. */
  solveForward(space: Workspace): int {
    const { occupied } = this;
    const { values, marks, blocks, dense, words } = space;
    const { start, end, index, value } = this.lines;
    const pending = dense ? occupied : marks;
    let work = 0;
    for (let word = 0; word < words; word++) {
      if (!dense && blocks[word >> 4] === 0) {
        word |= 15;
        continue;
      }
      let bits = pending[word] & occupied[word];
      while (bits !== 0) {
        const bit = lowestBit(bits);
        const line = (word << 5) | bit;
        const x = values[line];
        bits &= bits - 1;
        if (!(Math.abs(x) > DROP_TOLERANCE)) continue;
        const from = start[line];
        const to = end[line];
        work += to - from;
        if (dense) {
          for (let k = from; k < to; k++) values[index[k]] -= x * value[k];
        } else {
          for (let k = from; k < to; k++) {
            const slot = index[k];
            values[slot] -= x * value[k];
            marks[slot >> 5] |= 1 << slot;
            blocks[slot >> 9] = 1;
          }
          bits = marks[word] & occupied[word] & (-2 << bit);
        }
      }
    }
    return work;
  }

  /** Substitutes from the last slot to the first. Returns the entries applied. */
  solveBackward(space: Workspace): int {
    const { occupied } = this;
    const { values, marks, blocks, dense, words } = space;
    const { start, end, index, value } = this.lines;
    const pending = dense ? occupied : marks;
    let work = 0;
    for (let word = words - 1; word >= 0; word--) {
      if (!dense && blocks[word >> 4] === 0) {
        word &= ~15;
        continue;
      }
      let bits = pending[word] & occupied[word];
      while (bits !== 0) {
        const bit = 31 - Math.clz32(bits);
        const line = (word << 5) | bit;
        const x = values[line];
        bits ^= 1 << bit;
        if (!(Math.abs(x) > DROP_TOLERANCE)) continue;
        const from = start[line];
        const to = end[line];
        work += to - from;
        if (dense) {
          for (let k = from; k < to; k++) values[index[k]] -= x * value[k];
        } else {
          for (let k = from; k < to; k++) {
            const slot = index[k];
            values[slot] -= x * value[k];
            marks[slot >> 5] |= 1 << slot;
            blocks[slot >> 9] = 1;
          }
          bits = marks[word] & occupied[word] & ~(-1 << bit);
        }
      }
    }
    return work;
  }

  /** Substitutes in both vectors of a workspace at once, which takes hardly longer than in one. */
  solvePair(space: Workspace, forward: boolean): int {
    const { occupied } = this;
    const { values, marks, blocks, dense, words } = space;
    const { start, end, index, value } = this.lines;
    const pending = dense ? occupied : marks;
    let work = 0;
    for (let word = forward ? 0 : words - 1; word >= 0 && word < words; word += forward ? 1 : -1) {
      if (!dense && blocks[word >> 4] === 0) {
        word = forward ? word | 15 : word & ~15;
        continue;
      }
      let bits = pending[word] & occupied[word];
      while (bits !== 0) {
        const bit = forward ? lowestBit(bits) : 31 - Math.clz32(bits);
        const line = (word << 5) | bit;
        const x = values[2 * line];
        const y = values[2 * line + 1];
        bits ^= 1 << bit;
        if (!(Math.abs(x) + Math.abs(y) > DROP_TOLERANCE)) continue;
        const from = start[line];
        const to = end[line];
        work += to - from;
        if (dense) {
          for (let k = from; k < to; k++) subtractPair(values, index[k], x, y, value[k]);
        } else {
          for (let k = from; k < to; k++) {
            const slot = index[k];
            subtractPair(values, slot, x, y, value[k]);
            marks[slot >> 5] |= 1 << slot;
            blocks[slot >> 9] = 1;
          }
          bits = marks[word] & occupied[word] & (forward ? -2 << bit : ~(-1 << bit));
        }
      }
    }
    return work;
  }
}
