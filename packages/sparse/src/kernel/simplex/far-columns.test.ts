import { seededRandom } from "@pivotkit/core/engine";
import { expect, test } from "vitest";
import { solveSparse } from "../../solve-sparse.ts";

/**
 * Transport from 40 sources to 300 sinks: wide enough for columns to be set aside.
 * The last sources are far dearer, so the duals leap when the others run out.
 */
function shipping(seed, { supply, capacity, sense = "min" }) {
  const random = seededRandom(seed);
  const routes = Array.from({ length: 40 }, (_, i) => Array.from({ length: 300 }, (_, j) => `x${i}_${j}`));
  const cost = (source) => Math.ceil(1e5 * random()) + (source < 36 ? 0 : 1e7 * (source - 35));
  const total = (names) => names.map((name) => [name, 1]);
  return {
    variables: routes.flat().map((name) => ({ name, upper: capacity })),
    objective: { sense, terms: routes.flatMap((names, i) => names.map((name) => [name, cost(i)])) },
    constraints: [
      ...routes.map((names) => ({ terms: total(names), upper: supply })),
      ...routes[0].map((_, j) => ({ terms: total(routes.map((names) => names[j])), lower: 10 })),
    ],
  };
}

test.each([
  ["optimal", { supply: 76 }],
  ["optimal", { supply: 80, capacity: 4 }],
  ["optimal", { supply: 80, sense: "max" }],
  ["infeasible", { supply: 74 }],
])("a wide model is proved %s by dual pivots alone: %j", (status, shape) => {
  const { exact, stats, ...result } = solveSparse(shipping(1, shape), { presolve: false });
  expect([result.status, exact]).toEqual([status, true]);
  // A column that was wrongly kept out would leave work for the second phase or the lift.
  expect(stats.pivots.phase2).toBe(0);
  expect(stats.safeguards?.cleanupPivot ?? stats.safeguards?.refinement).toBeUndefined();
});
