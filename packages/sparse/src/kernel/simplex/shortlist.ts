import { type int, truncate } from "../platform.ts";

// Finds the item with the largest merit, violation² / weight, without looking at every item each time.
//
// Invariant: every item whose merit is above `cutoff` is on the list. So while the list holds an item that
// reaches the cutoff, its best is the best of all.

/** Up to this many violated items are all listed; choosing among them would cost more than it saves. */
const SHORT = 48;

/** The cutoff is the merit with this rank in a sample. */
const RANK = 12;

/** A change to more than one item in this many is broad, and not worth following on the list. */
const BROAD_CHANGE = 6;

/** Searches that look at every item after a broad change, in case another follows, before the list is made again. */
const PATIENCE = 3;

export class Shortlist {
  /** The squared violation of each item, zero if it has none. Call `touch` or `invalidate` after a change. */
  readonly violation: Float64Array;
  /** The edge weight of each item. Call `touch` or `invalidate` after a change. */
  readonly weight: Float64Array;
  private readonly items: Int32Array;
  private readonly listed: Uint8Array;
  /** The best merits of a sample, in descending order. */
  private readonly leaders: Float64Array = new Float64Array(RANK + 1);
  private count: int = 0;
  private longest: int = 0;
  private cutoff: number = 0;
  private valid: boolean = false;
  /** Searches since the last broad change. */
  private quietSearches: int = 0;

  constructor(size: int) {
    this.violation = new Float64Array(size);
    this.weight = new Float64Array(size).fill(1);
    this.items = new Int32Array(size + 1);
    this.listed = new Uint8Array(size);
  }

  invalidate(): void {
    this.valid = false;
  }

  touch(item: int): void {
    if (this.violation[item] > this.cutoff * this.weight[item] && this.listed[item] === 0) {
      this.listed[item] = 1;
      this.items[this.count++] = item;
    }
  }

  /** Touches the first `count` of some items, unless they are so many that a look at every item is cheaper. */
  touchAll(changed: Int32Array, count: int): void {
    if (count * BROAD_CHANGE > this.violation.length) {
      this.valid = false;
      this.quietSearches = 0;
    }
    if (this.valid) for (let k = 0; k < count; k++) this.touch(changed[k]);
  }

  /** The item with the largest merit, or −1 if none is violated. */
  best(): int {
    if (this.valid && this.count <= this.longest) {
      const best = this.scan();
      if (best >= 0 || this.cutoff === 0) return best;
    }
    if (!this.valid && this.quietSearches++ < PATIENCE) return this.scanAll();
    this.refill();
    return this.scan();
  }

  private scanAll(): int {
    const { violation, weight } = this;
    let best = -1;
    let bestMerit: number = 0;
    for (let item = 0, size = violation.length; item < size; item++) {
      if (!(violation[item] > bestMerit * weight[item])) continue;
      bestMerit = violation[item] / weight[item];
      best = item;
    }
    return best;
  }

  private scan(): int {
    const { violation, weight, items, listed, cutoff } = this;
    let best = -1;
    let bestMerit: number = 0;
    let count = this.count;
    for (let k = 0; k < count; k++) {
      const item = items[k];
      const merit = violation[item] / weight[item];
      if (merit === 0 || merit < cutoff) {
        listed[item] = 0;
        items[k--] = items[--count];
      } else if (merit > bestMerit) {
        bestMerit = merit;
        best = item;
      }
    }
    this.count = count;
    return best;
  }

  private refill(): void {
    const { violation, weight, items, listed } = this;
    for (let k = 0; k < this.count; k++) listed[items[k]] = 0;
    let violated = 0;
    for (let item = 0; item < violation.length; item++) {
      items[violated] = item;
      violated += +(violation[item] > 0);
    }
    const wanted = SHORT + 2 * truncate(Math.sqrt(violation.length));
    const cutoff: number = violated > 2 * wanted ? this.estimateCutoff(violated, wanted) : 0;
    let count = 0;
    let ties = 0;
    for (let k = 0; k < violated; k++) {
      const item = items[k];
      const merit = violation[item] / weight[item];
      if (merit < cutoff || (merit === cutoff && ties++ >= wanted)) continue;
      listed[item] = 1;
      items[count++] = item;
    }
    this.count = count;
    this.longest = 2 * count + 4 * wanted;
    this.cutoff = cutoff;
    this.valid = true;
  }

  /** A merit that about `wanted` of the first `violated` items reach: a low rank in an even sample of them. */
  private estimateCutoff(violated: int, wanted: int): number {
    const { violation, weight, items, leaders } = this;
    const stride = Math.max(1, truncate(wanted / RANK));
    leaders.fill(0);
    for (let k = 0; k < violated; k += stride) {
      const merit = violation[items[k]] / weight[items[k]];
      let place = RANK;
      for (; place > 0 && merit > leaders[place - 1]; place--) leaders[place] = leaders[place - 1];
      leaders[place] = merit;
    }
    return leaders[RANK - 1];
  }
}
