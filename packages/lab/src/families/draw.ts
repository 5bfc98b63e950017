import { seededRandom } from "@pivotkit/core/engine";

/** Draws a whole number from `low` to `high`, both included. */
export type Draw = (low: number, high: number) => number;

/** Whole numbers that depend on the size and the seed alone, with no stream shared between sizes. */
export function seededDraw(size: number, seed: number): Draw {
  const random = seededRandom(Math.floor(seededRandom(seed)() * 2 ** 32) + size);
  return (low, high) => low + Math.floor(random() * (high - low + 1));
}
