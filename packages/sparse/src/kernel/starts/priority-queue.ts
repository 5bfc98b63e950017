import type { int } from "../platform.ts";

/** A binary heap that gives back its items in ascending order of their keys. */
export class PriorityQueue {
  count: int = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;

  constructor(capacity: int) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  push(item: int, key: number): void {
    const { items, keys } = this;
    let place = this.count++;
    while (place > 0 && key < keys[(place - 1) >> 1]) {
      const parent = (place - 1) >> 1;
      items[place] = items[parent];
      keys[place] = keys[parent];
      place = parent;
    }
    items[place] = item;
    keys[place] = key;
  }

  /** The queue must not be empty. */
  pop(): int {
    const { items, keys } = this;
    const least = items[0];
    const last = --this.count;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[last] <= keys[child]) break;
      items[place] = items[child];
      keys[place] = keys[child];
      place = child;
    }
    items[place] = items[last];
    keys[place] = keys[last];
    return least;
  }
}
