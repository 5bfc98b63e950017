// Sparse models of any size whose optimum is known by construction: a point and prices are drawn first, and
// the sides and costs are then chosen so that they meet the optimality conditions.
import { seededRandom } from "@pivotkit/core/engine";
import fc from "fast-check";

export const seeds = fc.noShrink(fc.noBias(fc.nat()));

/** Rows and columns are multiplied by powers of two up to `spread` either way, which changes no digit. */
export function planted(seed, rows, columns, spread = 0) {
  const random = seededRandom(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (...choices) => choices[whole(0, choices.length - 1)];
  const around = (value, price) => ({
    lower: price > 0 ? value : value - pick(0, 1, 5, Infinity, Infinity),
    upper: price < 0 ? value : value + pick(0, 1, 5, Infinity, Infinity),
  });
  const point = Array.from({ length: columns }, () => pick(0, 0, whole(-5, 9)));
  const reducedCosts = point.map(() => pick(0, 0, whole(-9, 9)));
  const units = point.map(() => 2 ** whole(-spread, spread));
  const costs = [...reducedCosts];
  const constraints = Array.from({ length: rows }, (_, i) => {
    const dual = pick(0, whole(-3, 3));
    const unit = 2 ** whole(-spread, spread);
    const used = new Set(Array.from({ length: whole(1, 6) }, () => whole(0, columns - 1)));
    const entries = [...used].map((j) => [j, pick(1, -1, 2, -3, 7)]);
    for (const [j, entry] of entries) costs[j] += dual * entry;
    const { lower, upper } = around(
      entries.reduce((sum, [j, entry]) => sum + entry * point[j], 0),
      dual,
    );
    const terms = entries.map(([j, entry]) => [`x${j}`, entry * unit * units[j]]);
    return { name: `r${i}`, terms, lower: lower * unit, upper: upper * unit };
  });
  const variables = point.map((value, j) => {
    const { lower, upper } = around(value, reducedCosts[j]);
    return { name: `x${j}`, lower: lower / units[j], upper: upper / units[j] };
  });
  const objective = { sense: "min", terms: costs.map((cost, j) => [`x${j}`, cost * units[j]]) };
  const optimum = costs.reduce((sum, cost, j) => sum + cost * point[j], 0);
  return { problem: { variables, objective, constraints }, optimum };
}

/** The same constraints, and one more that asks for a better objective than there is. */
export function overreaching({ problem, optimum }) {
  return {
    ...problem,
    constraints: [...problem.constraints, { terms: problem.objective.terms, upper: optimum - 1 }],
  };
}
