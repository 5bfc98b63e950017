import { indexProblem } from "@pivotkit/core/engine";
import { solveByTableau } from "@pivotkit/modeling";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planted, seeds } from "../../../test/planted.ts";
import { toFloatModel } from "../../float-model.ts";
import { solveSparse } from "../../solve-sparse.ts";
import { swapHost } from "../platform.ts";
import { Table } from "../simplex/table.ts";
import { dualCrash } from "./dual-crash.ts";
import { imposeImpliedBounds } from "./implied-bounds.ts";

const tableOf = (problem) => new Table(toFloatModel(indexProblem(problem)), 0);

test("the crash basis is nonsingular, and prices out if the slack basis does", () => {
  let pivots = 0;
  swapHost({ check() {}, countPivot: () => pivots++ });
  const property = fc.property(seeds, (seed) => {
    const table = tableOf(planted(seed, 12, 20).problem);
    for (let j = 0; j < 20; j++) table.cost[j] = Math.abs(table.cost[j]) * (table.move[j] % 2);
    dualCrash(table);
    expect(table.factors.factorize(table.matrix, table.basic)).toBe(true);
    table.computeReducedCosts();
    expect(table.isOptimal()).toBe(true);
  });
  fc.assert(property, { numRuns: 300, seed: 1 });
  expect(pivots).toBeGreaterThan(300);
});

test("no feasible point reaches an implied bound", () => {
  let found = 0;
  const property = fc.property(seeds, (seed) => {
    const { problem } = planted(seed, 6, 6);
    const table = tableOf(problem);
    const extreme = (sense, name) =>
      +solveByTableau({ ...problem, objective: { sense, terms: { [name]: 1 } } }).objective;
    imposeImpliedBounds(table);
    problem.variables.forEach(({ name, lower, upper }, j) => {
      if (table.lower[j] !== lower) expect(extreme("min", name)).toBeGreaterThan(table.lower[j]);
      if (table.upper[j] !== upper) expect(extreme("max", name)).toBeLessThan(table.upper[j]);
      found += Number(table.lower[j] !== lower || table.upper[j] !== upper);
    });
  });
  fc.assert(property, { numRuns: 80, seed: 1 });
  expect(found).toBeGreaterThan(80);
});

test("rows that share no column are settled by the crash alone", () => {
  const { objective, stats } = solveSparse(
    {
      objective: { sense: "min", terms: { a: 3, b: 2, c: 5, d: 4 } },
      constraints: [
        { terms: { a: 2, b: 1 }, lower: 4 },
        { terms: { c: 1, d: 1 }, equal: 3 },
      ],
    },
    { presolve: false },
  );
  expect([`${objective}`, stats.pivots]).toEqual(["18", { elimination: 2, phase1: 0, phase2: 0 }]);
});
