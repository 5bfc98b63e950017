import type { Accumulator } from "../accumulator.ts";
import { withSmallerCoefficients } from "../presolve/coefficients.ts";
import { EPSILON, isWhole, NOISE } from "../tolerances.ts";
import { newRow } from "../uniform.ts";
import type { Cut, Scene } from "./scene.ts";

/** A cut's coefficients stay within this factor of each other, or the LP would suffer. */
const WIDEST_RANGE = 1e6;

/** Below this share of the largest, a coefficient is what rounding left of a cancellation. */
const ZERO = 1e-12;

/** A cut from `sum ≤ limit` that is safe to use. Fixed columns and tiny coefficients give way to their bounds. */
export function tidyCut(
  scene: Scene,
  { values, places, count }: Accumulator,
  limit: number,
): Cut | undefined {
  const { lower, upper, isInteger } = scene;
  const index: number[] = [];
  const value: number[] = [];
  let largest = 0;
  for (let k = 0; k < count; k++) {
    if (lower[places[k]] < upper[places[k]]) largest = Math.max(largest, Math.abs(values[places[k]]));
  }
  let side = limit;
  let isIntegral = true;
  for (let k = 0; k < count; k++) {
    const j = places[k];
    const entry = values[j];
    if (Math.abs(entry) <= ZERO * largest) continue;
    if (lower[j] === upper[j] || Math.abs(entry) * WIDEST_RANGE < largest) {
      side -= entry * (entry > 0 ? lower[j] : upper[j]);
      continue;
    }
    isIntegral &&= isInteger[j] && isWhole(entry, NOISE * largest * 100);
    index.push(j);
    value.push(entry);
  }
  scene.work += 3 * count;
  if (!(side < Infinity) || index.length === 0) return undefined;
  if (isIntegral) for (let k = 0; k < value.length; k++) value[k] = Math.round(value[k]);
  side = isIntegral ? Math.floor(side + 1000 * EPSILON) : side + 100 * NOISE * Math.abs(side);
  const cut = newRow(index, value, -Infinity, side);
  return scene.origins ? cut : withSmallerCoefficients(cut, scene);
}
