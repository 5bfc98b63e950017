import type { int } from "../platform.ts";

/** Items in doubly linked lists by their count, so that one with the least count is found at once. */
export class CountLists {
  /** The first item with each count, or −1. */
  readonly first: Int32Array;
  /** The next item with the same count, or −1. */
  readonly next: Int32Array;
  /** The item before; for the first of a list, −1 − count. */
  private readonly previous: Int32Array;

  constructor(size: int) {
    this.first = new Int32Array(size + 1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  reset(): void {
    this.first.fill(-1);
  }

  add(item: int, count: int): void {
    const head = this.first[count];
    this.next[item] = head;
    this.previous[item] = -1 - count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  remove(item: int): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[-1 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
