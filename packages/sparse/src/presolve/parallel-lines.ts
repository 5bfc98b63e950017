// Finds rows, or columns, that are multiples of one another, by a hash that scaling does not change.
import { difference } from "./limits.ts";
import { type Lines, NONE } from "./linked-matrix.ts";
import type { WorkingModel } from "./working-model.ts";

/** The hash keeps this many bits of a ratio: enough to tell lines apart, and too few for rounding to show. */
const RATIO_STEPS = 2 ** 24;

/** Calls `visit` for each line that is `scale` times an earlier one. It may remove either of the two. */
export function forEachParallelPair(
  model: WorkingModel,
  lines: Lines,
  crossing: Lines,
  visit: (line: number, earlier: number, scale: number) => void,
): void {
  const { matrix, removed } = model;
  const firstVariable = lines === matrix.rows ? model.firstRow : 0;
  const mask = (2 << (32 - Math.clz32(lines.count))) - 1;
  const table = new Int32Array(mask + 1).fill(NONE);
  const hashes = new Int32Array(lines.count);
  const scattered = new Float64Array(crossing.count);
  for (let line = 0; line < lines.count && !model.exhausted(); line++) {
    if (removed[firstVariable + line] || lines.size[line] === 0) continue;
    hashes[line] = hashLine(lines, crossing, matrix.value, line);
    let slot = hashes[line] & mask;
    while (table[slot] !== NONE && hashes[table[slot]] !== hashes[line]) slot = (slot + 1) & mask;
    const earlier = table[slot];
    if (earlier !== NONE && lines.size[earlier] === lines.size[line]) {
      const scale = proportion(lines, crossing, matrix.value, line, earlier, scattered);
      if (scale !== 0) visit(line, earlier, scale);
    }
    if (!removed[firstVariable + line]) table[slot] = line;
  }
}

/** Mixes the positions with the ratio of a weighted sum of the entries to the sum of their magnitudes. */
function hashLine(lines: Lines, crossing: Lines, value: Float64Array, line: number): number {
  let pattern = 0;
  let weighted = 0;
  let magnitude = 0;
  for (let entry = lines.first[line]; entry !== NONE; entry = lines.next[entry]) {
    const weight = scramble(crossing.owner[entry] + 1);
    pattern = (pattern + weight) | 0;
    weighted += weight * value[entry];
    magnitude += Math.abs(value[entry]);
  }
  return scramble(pattern ^ ((Math.abs(weighted) / magnitude) * (RATIO_STEPS / 2 ** 31)));
}

function scramble(bits: number): number {
  const spread = Math.imul(bits, 0x9e3779b1);
  const mixed = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** The factor that turns `earlier` into `line`, which is as long, or 0. `scattered` is zero before and after. */
function proportion(
  lines: Lines,
  crossing: Lines,
  value: Float64Array,
  line: number,
  earlier: number,
  scattered: Float64Array,
): number {
  const { first, next } = lines;
  const { owner } = crossing;
  for (let entry = first[line]; entry !== NONE; entry = next[entry]) scattered[owner[entry]] = value[entry];
  let scale = scattered[owner[first[earlier]]] / value[first[earlier]];
  for (let entry = first[earlier]; entry !== NONE && scale !== 0; entry = next[entry]) {
    if (difference(scattered[owner[entry]], scale * value[entry]) !== 0) scale = 0;
  }
  for (let entry = first[line]; entry !== NONE; entry = next[entry]) scattered[owner[entry]] = 0;
  return scale;
}
