// Weighs a floating-point answer against the model as given. The simplex tolerances apply to the scaled model,
// and may hide an error that is large in the model's own terms. Here values and multipliers are first put
// within their limits, and each sum may then be off only by a small share of its own terms: a componentwise
// backward error, after Oettli and Prager (1964). It is a strong hint, and no proof.
import { DONE, INFEASIBLE } from "./codes.ts";
import type { FloatModel, Solution } from "./model.ts";
import { larger, smaller } from "./platform.ts";
import { CERTIFICATE_NOISE, CERTIFICATE_TOLERANCE, GAP_NOISE, PRICE_NOISE } from "./tolerances.ts";

/** Whether the duals, the multipliers or the ray of a solution bear out its status. */
export function certificateHolds(model: FloatModel, solution: Solution): boolean {
  const { rows, columns, cost } = model;
  const { values, reducedCosts } = solution.vertex;
  if (solution.status === INFEASIBLE) return leastCost(model, solution.farkas, 0) > 0;
  const attained = costIfFeasible(model, values, 1);
  if (solution.status !== DONE)
    return attained < Infinity && costIfFeasible(model, solution.direction, 0) < 0;

  const duals = new Float64Array(rows);
  for (let i = 0; i < rows; i++) duals[i] = reducedCosts[columns + i];
  let claimed: number = 0;
  let size: number = 1;
  for (let j = 0; j < columns; j++) {
    claimed += cost[j] * values[j];
    size += Math.abs(cost[j] * values[j]);
  }
  const gap = Math.abs(attained - claimed) + Math.abs(claimed - leastCost(model, duals, 1));
  return gap <= CERTIFICATE_TOLERANCE * Math.abs(claimed) + GAP_NOISE * size;
}

/**
 * The cost of a point once it is within its bounds, or infinity if it then breaks a constraint. Finite bounds
 * and sides count `sides` times: once for a point, and not at all for a ray.
 */
function costIfFeasible(model: FloatModel, point: Float64Array, sides: number): number {
  const { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
  const activity = new Float64Array(rows);
  const allowed = new Float64Array(rows);
  let largest: number = 1;
  for (let j = 0; j < columns; j++) largest = larger(largest, Math.abs(point[j]));
  let total: number = 0;
  for (let j = 0; j < columns; j++) {
    const value = larger(times(lower[j], sides), smaller(point[j], times(upper[j], sides)));
    if (value === 0) continue;
    total += cost[j] * value;
    const error = errorOf(value, largest);
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      activity[entryRow[k]] += entryValue[k] * value;
      allowed[entryRow[k]] += Math.abs(entryValue[k]) * error;
    }
  }
  for (let i = 0; i < rows; i++) {
    const below = times(lower[columns + i], sides) - activity[i];
    if (!(larger(below, activity[i] - times(upper[columns + i], sides)) <= allowed[i])) return Infinity;
  }
  return total;
}

/** What the multipliers show that every feasible point costs at least, with the costs taken `costs` times. */
function leastCost(model: FloatModel, multipliers: Float64Array, costs: number): number {
  const { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
  const usable = new Float64Array(rows);
  let largest: number = 1;
  let total: number = 0;
  for (let i = 0; i < rows; i++) {
    const side = multipliers[i] > 0 ? lower[columns + i] : upper[columns + i];
    if (!Number.isFinite(side)) continue;
    usable[i] = multipliers[i];
    largest = larger(largest, Math.abs(usable[i]));
    total += usable[i] * side;
  }
  for (let j = 0; j < columns; j++) {
    let price = costs * cost[j];
    let allowed: number = 0;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const multiplier = usable[entryRow[k]];
      if (multiplier === 0) continue;
      price -= entryValue[k] * multiplier;
      allowed += Math.abs(entryValue[k]) * errorOf(multiplier, largest);
    }
    const bound = price > 0 ? lower[j] : upper[j];
    if (Math.abs(price) > (Number.isFinite(bound) ? PRICE_NOISE : 1) * allowed) total += price * bound;
  }
  return total;
}

/** How far off a number may be, in a vector whose largest number is given. */
function errorOf(value: number, largest: number): number {
  return CERTIFICATE_TOLERANCE * Math.abs(value) + CERTIFICATE_NOISE * largest;
}

function times(bound: number, factor: number): number {
  return Number.isFinite(bound) ? factor * bound : bound;
}
