// Open addressing with the hashes inline. On a large model a Map takes several times as long, in cache misses
// and in growing; on a small one it is quicker.

const INITIAL_SLOTS = 256;

/** The position of each name, in the order of their coming. It is a part of what a `Map` offers. */
export interface Positions {
  /** The number of names. */
  readonly size: number;
  /** The position of a name, if it has one. */
  get(name: string): number | undefined;
  /** Gives a new name the next position. */
  set(name: string, position: number): unknown;
}

/** {@link Positions} for very many names. */
export class NameTable implements Positions {
  readonly #names: string[] = [];
  /** Pairs of a hash and a position plus 1, or zeros. At most half are in use. */
  #slots = new Int32Array(2 * INITIAL_SLOTS);

  /** The number of names. */
  get size(): number {
    return this.#names.length;
  }

  /** The position of a name, if it has one. */
  get(name: string): number | undefined {
    const found = typeof name === "string" ? this.#slots[this.#slotOf(name, hashOf(name)) + 1] : 0;
    return found === 0 ? undefined : found - 1;
  }

  /** Whether a name has a position. */
  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Returns the position of a name, which is the next one if the name is new. */
  set(name: string): number {
    const slots = this.#slots;
    const names = this.#names;
    const hash = hashOf(name);
    const slot = this.#slotOf(name, hash);
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    slots[slot] = hash;
    slots[slot + 1] = names.push(name);
    if (4 * names.length > slots.length) this.#grow();
    return names.length - 1;
  }

  /** The slot that holds a name, or else the empty one where it belongs. */
  #slotOf(name: string, hash: number): number {
    const slots = this.#slots;
    const names = this.#names;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && (slots[slot] !== hash || names[slots[slot + 1] - 1] !== name)) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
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
