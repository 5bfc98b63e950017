import { type int, lowestBit } from "../platform.ts";
import { DROP_TOLERANCE } from "../tolerances.ts";

/** The vector that a solve works on, indexed by slot. It is all zero between solves. */
export class Workspace {
  readonly values: Float64Array;
  /** One bit per slot that may be nonzero. Not kept while `dense`. */
  readonly marks: Int32Array;
  /** One flag per 512 slots that have a mark, so that a solve on a huge basis skips the rest. */
  readonly blocks: Uint8Array;
  /** Whether this solve is expected to fill so much that marking would cost more than it saves. */
  dense: boolean = false;
  /** The slots in use, and the words of `marks` that cover them. */
  slots: int = 0;
  words: int = 0;

  constructor(capacity: int) {
    this.values = new Float64Array(capacity);
    this.marks = new Int32Array((capacity + 31) >> 5);
    this.blocks = new Uint8Array((capacity + 511) >> 9);
  }

  resize(slots: int): void {
    this.slots = slots;
    this.words = (slots + 31) >> 5;
  }

  set(slot: int, value: number): void {
    this.values[slot] = value;
    this.marks[slot >> 5] |= 1 << slot;
    this.blocks[slot >> 9] = 1;
  }

  /** Lists the slots that hold more than noise, and returns how many. With `last`, also forgets the marks. */
  listNonzeros(list: Int32Array, last: boolean): int {
    const { values, marks, blocks, slots, words } = this;
    let count = 0;
    if (this.dense) {
      for (let slot = 0; slot < slots; slot++) {
        list[count] = slot;
        count += +(Math.abs(values[slot]) > DROP_TOLERANCE);
      }
      return count;
    }
    for (let block = 0; block << 4 < words; block++) {
      if (blocks[block] === 0) continue;
      if (last) blocks[block] = 0;
      for (let word = block << 4, end = Math.min(word + 16, words); word < end; word++) {
        for (let bits = marks[word]; bits !== 0; bits &= bits - 1) {
          const slot = (word << 5) | lowestBit(bits);
          if (Math.abs(values[slot]) > DROP_TOLERANCE) list[count++] = slot;
          else values[slot] = 0;
        }
        if (last) marks[word] = 0;
      }
    }
    return count;
  }

  /** Ends a solve whose listed nonzeros were taken and zeroed. */
  finish(): void {
    if (!this.dense) return;
    this.values.fill(0, 0, this.slots);
    this.marks.fill(0, 0, this.words);
    this.blocks.fill(0);
  }
}
