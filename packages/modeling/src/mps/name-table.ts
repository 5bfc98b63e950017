// Positions by name. Every entry of an MPS file looks up its row, and on a large model a Map spends a third
// of the reading time on cache misses; open addressing with the hashes inline makes far fewer.

const INITIAL_SLOTS = 256;

export class NameTable {
  private readonly names: string[] = [];
  /** Pairs of a hash and a position plus 1, or zeros. At most half are in use. */
  private slots = new Int32Array(2 * INITIAL_SLOTS);

  /** The position of a name, or -1. */
  find(name: string): number {
    return this.slots[this.slotOf(name, hashOf(name)) + 1] - 1;
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }

  /** The position of a name, which is the next one if the name is new. */
  intern(name: string): number {
    const { slots, names } = this;
    const hash = hashOf(name);
    const slot = this.slotOf(name, hash);
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    slots[slot] = hash;
    slots[slot + 1] = names.push(name);
    if (4 * names.length > slots.length) this.grow();
    return names.length - 1;
  }

  /** The slot that holds a name, or else the empty one where it belongs. */
  private slotOf(name: string, hash: number): number {
    const { slots, names } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && (slots[slot] !== hash || names[slots[slot + 1] - 1] !== name)) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return hash ^ (hash >> 15);
}
