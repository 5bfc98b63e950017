// Finds the item with the largest merit, violation² / weight, without looking at every item each time.
//
// Invariant: every item whose merit is above `cutoff` is on the list. So while the list holds an item that
// reaches the cutoff, its best is the best of all.

/** Up to this many violated items are all listed; choosing among them would cost more than it saves. */
const SHORT = 48;

/** The merits sampled to set a cutoff. */
const SAMPLE = 64;

export class Shortlist {
  /** The squared violation of each item, zero if it has none. Call `touch` or `invalidate` after a change. */
  readonly violation: Float64Array;
  /** The edge weight of each item. Call `touch` or `invalidate` after a change. */
  readonly weight: Float64Array;
  private readonly items: Int32Array;
  private readonly listed: Uint8Array;
  private readonly sample: Float64Array = new Float64Array(SAMPLE);
  private count = 0;
  private longest = 0;
  private cutoff = 0;
  private valid = false;

  constructor(size: number) {
    this.violation = new Float64Array(size);
    this.weight = new Float64Array(size).fill(1);
    this.items = new Int32Array(size + 1);
    this.listed = new Uint8Array(size);
  }

  invalidate(): void {
    this.valid = false;
  }

  touch(item: number): void {
    if (this.violation[item] > this.cutoff * this.weight[item] && this.listed[item] === 0) {
      this.listed[item] = 1;
      this.items[this.count++] = item;
    }
  }

  /** The item with the largest merit, or −1 if none is violated. */
  best(): number {
    if (this.valid && this.count <= this.longest) {
      const best = this.scan();
      if (best >= 0 || this.cutoff === 0) return best;
    }
    this.refill();
    return this.scan();
  }

  private scan(): number {
    const { violation, weight, items, listed, cutoff } = this;
    let best = -1;
    let bestMerit = 0;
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
    const { violation, weight, items, listed, sample } = this;
    for (let k = 0; k < this.count; k++) listed[items[k]] = 0;
    let violated = 0;
    for (let item = 0; item < violation.length; item++) {
      items[violated] = item;
      violated += +(violation[item] > 0);
    }
    const wanted = SHORT + 2 * Math.ceil(Math.sqrt(violation.length));
    let cutoff = 0;
    if (violated > 2 * wanted) {
      // The best of every few items stands in for them, so that a small sample reaches the far tail.
      const group = Math.max(1, Math.floor(violated / (4 * wanted)));
      const stride = Math.floor(violated / (SAMPLE * group));
      for (let s = 0; s < SAMPLE; s++) {
        sample[s] = 0;
        for (let g = 0; g < group; g++) {
          const item = items[((g * SAMPLE + s) * stride) % violated];
          sample[s] = Math.max(sample[s], violation[item] / weight[item]);
        }
      }
      cutoff = sample.sort()[SAMPLE - SAMPLE / 4];
    }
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
}
