import fc from "fast-check";
import { expect, test } from "vitest";
import { overreaching, planted, seeds } from "../../../test/planted.ts";
import { solveSparse } from "../../solve-sparse.ts";

test("step 1 gives an equation its cheapest column", () => {
  const problem = {
    objective: { sense: "min", terms: { x: 3, y: 1, z: 2 } },
    constraints: [
      { terms: { x: 1, y: 1, z: 1 }, equal: 4 },
      { terms: { x: 1, y: 2, z: 3 }, upper: 20 },
    ],
  };
  const { objective, stats } = solveSparse(problem, {
    exact: false,
    start: "principal-row",
    presolve: false,
  });
  expect([objective, stats.pivots]).toEqual([4, { elimination: 1, phase1: 0, phase2: 0 }]);
});

test.each(["dual", "principal-row", "two-phase"])("%s proves an impossible row in a few pivots", (start) => {
  const property = fc.property(seeds, fc.constantFrom(1, -1), (seed, sign) => {
    const { problem } = planted(seed, 150, 200);
    const conflict = [
      { terms: { u: 1 }, upper: 2 },
      { terms: { v: 3 }, upper: 3 },
      { terms: { u: sign, v: sign }, ...(sign > 0 ? { lower: 4 } : { upper: -4 }) },
    ];
    const variables = [...problem.variables, { name: "u" }, { name: "v" }];
    const constraints = [...problem.constraints, ...conflict];
    const { status, exact, stats } = solveSparse({ ...problem, variables, constraints }, { start });
    expect([status, exact, stats.safeguards?.refinement]).toEqual(["infeasible", true, undefined]);
    expect(stats.pivots.phase1).toBeLessThan(40);
  });
  fc.assert(property, { numRuns: 10, seed: 1 });
});

test.each(["dual", "principal-row", "two-phase"])("cost-aware finds a planted answer after %s", (start) => {
  const property = fc.property(seeds, fc.constantFrom(3, 12, 60), fc.boolean(), (seed, rows, presolve) => {
    const model = planted(seed, rows, 2 * rows, 4);
    const options = { exact: false, rule: "cost-aware", start, presolve };
    expect(solveSparse(model.problem, options).objective).toBeCloseTo(model.optimum, 6);
    expect(solveSparse(overreaching(model), options).status).toBe("infeasible");
  });
  fc.assert(property, { numRuns: 50 });
});
