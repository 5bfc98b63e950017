import { indexProblem, LimitReached, type Problem, Run, seededRandom } from "@pivotkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isNonsingular,
  optimalityFaults,
  optimalVertex,
  slackVertex,
  statusFaults,
} from "../../test/vertex-oracle.ts";
import { toFloatModel } from "../float-model.ts";
import { presolve } from "./presolve.ts";

const floatModel = (problem: Problem) => toFloatModel(indexProblem(problem));
const newRun = (options = {}) => new Run(options, "sparse", "dual");

/** Sparse and degenerate, with parallel rows and columns. A `planted` model is feasible. */
function randomProblem(seed: number, planted: boolean): Problem {
  const random = seededRandom(seed);
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const coefficient = () => pick(1, 1, 1, -1, -1, 2, -2, 3, 0.1, -0.7);
  const around = (value: number) => ({
    lower: value - pick(0, 0, 0, 1, 2, Infinity, Infinity),
    upper: value + pick(0, 0, 1, 3, Infinity, Infinity),
  });
  const height = pick(1, 2, 3, 5, 8, 12);
  const density = pick(1.2, 2, 3) / height;
  const columns: number[][] = [];
  for (let j = pick(2, 3, 5, 8, 14); j > 0; j--) {
    const scale = coefficient();
    const isCopy = columns.length > 0 && random() < 0.2;
    const fresh = () =>
      Array.from({ length: height + 1 }, (_, i) => (random() < (i ? density : 0.7) ? coefficient() : 0));
    columns.push(
      isCopy ? pick(...columns).map((entry, i) => scale * entry + (i ? 0 : pick(0, 0, 1, -1))) : fresh(),
    );
  }
  const [costs, ...rows] = columns[0].map((_, i) => columns.map((column) => column[i]));
  while (random() < 0.3) {
    const scale = coefficient();
    rows.push(pick(...rows).map((entry) => scale * entry));
  }
  const point = columns.map(() => pick(0, 0, 1, 2, -1));
  const terms = (row: number[]) => row.map((entry, j) => [`x${j}`, entry] as const);
  const activity = (row: number[]) =>
    Number(row.reduce((sum, entry, j) => sum + entry * point[j], 0).toFixed(9));
  return {
    variables: point.map((value, j) => ({ name: `x${j}`, ...around(value) })),
    objective: { sense: "min", terms: terms(costs) },
    constraints: rows.map((row) => ({
      terms: terms(row),
      ...around(activity(row) + (planted ? 0 : pick(0, 0, 2, -3))),
    })),
  };
}

describe("on random models", () => {
  const numRuns = Number(process.env.RUNS ?? 1500);

  test.each([true, false])(
    "an optimum comes back as an optimal vertex, and no other status changes (planted: %s)",
    (planted) => {
      let restored = 0;
      const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
        const model = floatModel(randomProblem(seed, planted));
        const presolved = presolve(model, newRun());
        if (!presolved) return;
        const optimum = optimalVertex(presolved.model);
        const vertex = presolved.postsolve(optimum ?? slackVertex(presolved.model));
        expect(optimum ? optimalityFaults(model, vertex, 1e-9) : statusFaults(model, vertex)).toEqual([]);
        expect(isNonsingular(model, vertex)).toBe(true);
        if (optimum) restored++;
        else expect(optimalVertex(model)).toBeUndefined();
      });
      fc.assert(property, { numRuns });
      expect(restored).toBeGreaterThan(numRuns / 10);
    },
  );

  test("a vertex that is not optimal comes back as a basis", () => {
    const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const model = floatModel(randomProblem(seed, true));
      const presolved = presolve(model, newRun());
      if (!presolved) return;
      const otherOptimum = optimalVertex({
        ...presolved.model,
        cost: presolved.model.cost.map((cost) => -cost),
      });
      const vertex = presolved.postsolve(otherOptimum ?? slackVertex(presolved.model));
      expect(statusFaults(model, vertex)).toEqual([]);
      expect(isNonsingular(model, vertex)).toBe(true);
    });
    fc.assert(property, { numRuns });
  });
});

test("a time limit ends it", () => {
  expect(() => presolve(floatModel(randomProblem(1, true)), newRun({ timeLimit: 0 }))).toThrow(LimitReached);
});
