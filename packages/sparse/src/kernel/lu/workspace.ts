import { type int, lowestBit, nonzeroBits } from "../platform.ts";
import { DROP_TOLERANCE } from "../tolerances.ts";

/** The nonzeros of a workspace, in the order of their slots. */
export class Packed {
  readonly slots: Int32Array;
  readonly values: Float64Array;
  count: int = 0;

  constructor(capacity: int) {
    // One spare place lets a gather write before it knows whether the entry counts.
    this.slots = new Int32Array(capacity + 1);
    this.values = new Float64Array(capacity + 1);
  }
}

/** The vector that a solve works on, indexed by slot, or two such vectors interleaved. It is all zero between solves. */
export class Workspace {
  /** How many vectors it holds. Slot s of the first is at `width * s`. */
  readonly width: int;
  readonly values: Float64Array;
  /** After `drain`: what the second vector had at each nonzero of the first. */
  readonly companions: Float64Array;
  /** One bit per slot that may be nonzero. Not kept while `dense`. */
  readonly marks: Int32Array;
  /** One flag per 512 slots that have a mark, so that a solve on a huge basis skips the rest. */
  readonly blocks: Uint8Array;
  /** Whether this solve is expected to fill so much that marking would cost more than it saves. */
  dense: boolean = false;
  /** The words of `marks` that cover the slots in use. */
  words: int = 0;

  constructor(capacity: int, width: int) {
    const words = (capacity + 31) >> 5;
    this.width = width;
    this.values = new Float64Array(32 * words * width);
    this.companions = new Float64Array((capacity + 1) * (width - 1));
    this.marks = new Int32Array(words);
    this.blocks = new Uint8Array((words + 15) >> 4);
  }

  resize(slots: int): void {
    this.words = (slots + 31) >> 5;
  }

  /** Sets a slot of the first vector, or with `lane` 1 of the second. */
  set(slot: int, lane: int, value: number): void {
    this.values[this.width * slot + lane] = value;
    this.marks[slot >> 5] |= 1 << slot;
    this.blocks[slot >> 9] = 1;
  }

  /** Copies what the first vector holds, but for noise. */
  copyTo(packed: Packed): void {
    const { values, marks, blocks, words, width, dense } = this;
    const { slots, values: found } = packed;
    let count = 0;
    for (let word = 0; word < words; word++) {
      if (!dense && blocks[word >> 4] === 0) {
        word |= 15;
        continue;
      }
      let bits = dense ? nonzeroBits(values, (word << 5) * width, width) : marks[word];
      for (; bits !== 0; bits &= bits - 1) {
        const slot = (word << 5) | lowestBit(bits);
        const value = values[width * slot];
        slots[count] = slot;
        found[count] = value;
        count += +(Math.abs(value) > DROP_TOLERANCE);
      }
    }
    packed.count = count;
  }

  /** As `copyTo`, and leaves the workspace empty. */
  drain(packed: Packed): void {
    const { values, companions, marks, blocks, words, width, dense } = this;
    const { slots, values: found } = packed;
    let count = 0;
    for (let block = 0; block << 4 < words; block++) {
      if (!dense && blocks[block] === 0) continue;
      blocks[block] = 0;
      for (let word = block << 4, end = Math.min(word + 16, words); word < end; word++) {
        let bits = dense ? nonzeroBits(values, (word << 5) * width, width) : marks[word];
        marks[word] = 0;
        for (; bits !== 0; bits &= bits - 1) {
          const slot = (word << 5) | lowestBit(bits);
          const value = values[width * slot];
          values[width * slot] = 0;
          if (width === 2) {
            companions[count] = values[2 * slot + 1];
            values[2 * slot + 1] = 0;
          }
          slots[count] = slot;
          found[count] = value;
          count += +(Math.abs(value) > DROP_TOLERANCE);
        }
      }
    }
    if (dense && width === 2) values.fill(0, 0, 64 * words);
    packed.count = count;
  }
}
