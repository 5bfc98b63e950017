// Ordered sets of tuples. A range and a product hold no members, so they cost nothing however large they are.
import { add, divide, type ExactNumber, multiply, subtract } from "../exact-number.ts";
import { type Atom, Word } from "./atoms.ts";

export interface TupleSet {
  readonly dimension: number;
  readonly size: number;
  /** One component of the member at a position. */
  at(position: number, component: number): Atom;
  /** The position of the tuple that starts at `offset` in a list, or −1. */
  find(atoms: readonly Atom[], offset: number): number;
}

export function tupleAt(set: TupleSet, position: number): Atom[] {
  const tuple = new Array<Atom>(set.dimension);
  for (let d = 0; d < set.dimension; d++) tuple[d] = set.at(position, d);
  return tuple;
}

export class RangeSet implements TupleSet {
  readonly dimension = 1;
  readonly size: number;
  private readonly start: ExactNumber;
  private readonly step: ExactNumber;
  /** The start, if the members are consecutive small integers, which need no exact arithmetic. */
  private readonly first: number | undefined;

  constructor(start: ExactNumber, step: ExactNumber, size: number) {
    this.start = start;
    this.step = step;
    this.size = size;
    this.first = step === 1 && isInt32(start) ? start : undefined;
  }

  at(position: number): Atom {
    return this.first === undefined ? add(this.start, multiply(position, this.step)) : this.first + position;
  }

  find(atoms: readonly Atom[], offset: number): number {
    const atom = atoms[offset];
    if (atom instanceof Word) return -1;
    const position =
      this.first !== undefined && isInt32(atom)
        ? atom - this.first
        : divide(subtract(atom, this.start), this.step);
    const isInside = typeof position === "number" && position >= 0 && position < this.size;
    return isInside && Number.isInteger(position) ? position : -1;
  }
}

/** The last factor varies fastest. With no factors it has one member, the empty tuple. */
export class ProductSet implements TupleSet {
  readonly factors: readonly TupleSet[];
  readonly dimension: number;
  readonly size: number = 1;
  private readonly components: { factor: TupleSet; component: number; stride: number }[] = [];

  constructor(factors: readonly TupleSet[]) {
    this.factors = factors;
    for (const factor of factors.toReversed()) {
      for (let component = factor.dimension - 1; component >= 0; component--)
        this.components.unshift({ factor, component, stride: this.size });
      this.size *= factor.size;
    }
    this.dimension = this.components.length;
  }

  at(position: number, d: number): Atom {
    const { factor, component, stride } = this.components[d];
    return factor.at(Math.floor(position / stride) % factor.size, component);
  }

  find(atoms: readonly Atom[], offset: number): number {
    let position = 0;
    for (const factor of this.factors) {
      const found = factor.find(atoms, offset);
      if (found < 0) return -1;
      position = position * factor.size + found;
      offset += factor.dimension;
    }
    return position;
  }
}

const INITIAL_SLOTS = 16;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** Members in one flat list, found by open addressing. */
export class ListSet implements TupleSet {
  readonly dimension: number;
  size = 0;
  private readonly atoms: Atom[] = [];
  /** A loop mostly looks up the member that it is at, so that one is tried first. */
  private latest = 0;
  /** Pairs of a position plus 1 and a hash, or zeros. At most half are in use. */
  private slots = new Int32Array(INITIAL_SLOTS);

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  at(position: number, component: number): Atom {
    this.latest = position;
    return this.atoms[position * this.dimension + component];
  }

  find(atoms: readonly Atom[], offset: number): number {
    if (this.latest < this.size && this.isAt(this.latest, atoms, offset)) return this.latest;
    return this.slots[this.slotOf(atoms, offset, this.hashOf(atoms, offset))] - 1;
  }

  /** Returns the position of a tuple, which is the next one if the tuple is new. */
  add(atoms: readonly Atom[], offset = 0): number {
    const hash = this.hashOf(atoms, offset);
    const slot = this.slotOf(atoms, offset, hash);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    for (let d = 0; d < this.dimension; d++) this.atoms.push(atoms[offset + d]);
    this.slots[slot] = ++this.size;
    this.slots[slot + 1] = hash;
    if (4 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private hashOf(atoms: readonly Atom[], offset: number): number {
    let hash = 0;
    for (let d = 0; d < this.dimension; d++) {
      hash = Math.imul(hash ^ hashOf(atoms[offset + d]), GOLDEN_RATIO);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private isAt(position: number, atoms: readonly Atom[], offset: number): boolean {
    const start = position * this.dimension;
    for (let d = 0; d < this.dimension; d++) if (this.atoms[start + d] !== atoms[offset + d]) return false;
    return true;
  }

  /** The slot that holds a tuple, or else the empty one where it belongs. */
  private slotOf(atoms: readonly Atom[], offset: number, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot] !== 0 && !(slots[slot + 1] === hash && this.isAt(slots[slot] - 1, atoms, offset)))
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = old[from + 1] & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

function isInt32(atom: Atom): atom is number {
  return typeof atom === "number" && (atom | 0) === atom;
}

function hashOf(atom: Atom): number {
  if (typeof atom === "object") return ~atom.id;
  if (isInt32(atom)) return atom;
  let hash = 0;
  for (const digit of String(atom)) hash = (Math.imul(hash, 31) + digit.charCodeAt(0)) | 0;
  return hash;
}

/** The members of a set, grouped by some of their components. */
export class Slices {
  readonly set: TupleSet;
  private readonly keys: ListSet;
  /** For each group its first position, and for each position the next of its group; −1 ends a group. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(set: TupleSet, components: readonly number[]) {
    this.set = set;
    this.keys = new ListSet(components.length);
    this.first = new Int32Array(set.size).fill(-1);
    this.next = new Int32Array(set.size);
    const key: Atom[] = [];
    for (let position = set.size - 1; position >= 0; position--) {
      for (let d = 0; d < components.length; d++) key[d] = set.at(position, components[d]);
      const group = this.keys.add(key);
      this.next[position] = this.first[group];
      this.first[group] = position;
    }
  }

  /** The positions, in order, of the members that have these values in those components. */
  select(key: readonly Atom[]): number[] {
    const group = this.keys.find(key, 0);
    const positions: number[] = [];
    for (let position = group < 0 ? -1 : this.first[group]; position >= 0; position = this.next[position])
      positions.push(position);
    return positions;
  }
}
