// Finds rows, or columns, that are multiples of one another, by a hash that scaling does not change.
import { type int, multiply, truncate } from "../platform.ts";
import { difference } from "./limits.ts";
import { type Lines, NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

/** The hash drops a ratio's last bits by this divisor, so that rounding hardly ever shows in it. */
const RATIO_GRAIN = 128;

/** A hash table of lines. For each line in turn, call `earlierMatch` and then `remember`. */
export class ParallelLines {
  /** After a match: the factor that turns the earlier line into the later. */
  scale: number = 0;
  private readonly model: WorkingModel;
  private readonly lines: Lines;
  private readonly crossing: Lines;
  private readonly firstVariable: int;
  private readonly table: Int32Array;
  private readonly hashes: Int32Array;
  /** By crossing line; zero between calls. */
  private readonly scattered: Float64Array;
  /** Where in the table the latest line belongs. */
  private slot: int = 0;

  constructor(model: WorkingModel, lines: Lines, crossing: Lines) {
    this.model = model;
    this.lines = lines;
    this.crossing = crossing;
    this.firstVariable = lines === model.matrix.rows ? model.firstRow : 0;
    this.table = new Int32Array(2 << (32 - Math.clz32(lines.count))).fill(NONE);
    this.hashes = new Int32Array(lines.count);
    this.scattered = new Float64Array(crossing.count);
  }

  /** A remembered line of which this one is a multiple, or NONE. */
  earlierMatch(line: int): int {
    if (!this.isPresent(line)) return NONE;
    const { table, hashes, lines } = this;
    const mask = table.length - 1;
    hashes[line] = this.hash(line);
    let slot = hashes[line] & mask;
    while (table[slot] !== NONE && hashes[table[slot]] !== hashes[line]) slot = (slot + 1) & mask;
    this.slot = slot;
    const earlier = table[slot];
    if (earlier === NONE || lines.size[earlier] !== lines.size[line]) return NONE;
    this.scale = this.proportion(line, earlier);
    return this.scale === 0 ? NONE : earlier;
  }

  /** Unless the line has been removed, later lines match it in place of its own match, which may be gone. */
  remember(line: int): void {
    if (this.isPresent(line)) this.table[this.slot] = line;
  }

  private isPresent(line: int): boolean {
    return !this.model.removed[this.firstVariable + line] && this.lines.size[line] > 0;
  }

  /** Mixes the positions with the ratio of a weighted sum of the entries to the sum of their magnitudes. */
  private hash(line: int): int {
    const { first, next } = this.lines;
    const { owner } = this.crossing;
    const { value } = this.model.matrix;
    let pattern = 0;
    let weighted: number = 0;
    let magnitude: number = 0;
    for (let entry = first[line]; entry !== NONE; entry = next[entry]) {
      const weight = scramble(owner[entry] + 1);
      pattern = (pattern + weight) | 0;
      weighted += weight * value[entry];
      magnitude += Math.abs(value[entry]);
    }
    return scramble(pattern ^ truncate(Math.abs(weighted) / (magnitude * RATIO_GRAIN)));
  }

  /** The factor that turns `earlier` into `line`, which is as long, or 0 if there is none. */
  private proportion(line: int, earlier: int): number {
    const { scattered } = this;
    const { first, next } = this.lines;
    const { owner } = this.crossing;
    const { value } = this.model.matrix;
    for (let entry = first[line]; entry !== NONE; entry = next[entry]) scattered[owner[entry]] = value[entry];
    let scale = scattered[owner[first[earlier]]] / value[first[earlier]];
    for (let entry = first[earlier]; entry !== NONE && scale !== 0; entry = next[entry]) {
      if (difference(scattered[owner[entry]], scale * value[entry]) !== 0) scale = 0;
    }
    for (let entry = first[line]; entry !== NONE; entry = next[entry]) scattered[owner[entry]] = 0;
    return scale;
  }
}

function scramble(bits: int): int {
  const spread = multiply(bits, 0x2c1b3c6d);
  const mixed = multiply(spread ^ (spread >>> 15), 0x297a2d39);
  return mixed ^ (mixed >>> 13);
}
