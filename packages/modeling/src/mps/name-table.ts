// Positions by name. Every entry of an MPS file looks up its row, and on a large model a Map spends a third
// of the reading time on cache misses; open addressing with the hashes inline makes far fewer.

const INITIAL_SLOTS = 256;

export class NameTable {
  private readonly names: string[] = [];
  /** Pairs of a hash and a position plus 1, or zeros. At most half are in use. */
  private slots = new Int32Array(2 * INITIAL_SLOTS);

  /** The position of a name, or -1. */
  find(name: string): number {
    const { slots, names } = this;
    const hash = hashOf(name);
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && names[slots[slot + 1] - 1] === name) return slots[slot + 1] - 1;
    }
    return -1;
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }

  /** Gives a new name the next position. */
  add(name: string): void {
    const old = this.slots;
    if (4 * this.names.push(name) > old.length) {
      this.slots = new Int32Array(4 * old.length);
      for (let slot = 0; slot < old.length; slot += 2)
        if (old[slot + 1] !== 0) this.place(old[slot], old[slot + 1]);
    }
    this.place(hashOf(name), this.names.length);
  }

  private place(hash: number, value: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = value;
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return hash ^ (hash >> 15);
}
