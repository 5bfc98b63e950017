import { parse } from "@pivotkit/modeling";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { enumerate, gappyModel, randomModel, seeds, symmetricModel } from "../test/small-models.ts";
import { TECHNIQUES } from "./search/job.ts";
import { solveInteger } from "./solve-integer.ts";

const small = (seed) =>
  randomModel(seed, seed % 3 ? { integers: 9, rows: 6 } : { integers: 4, continuous: 4, rows: 7 });
const CASES = [...new Array(45).keys()].flatMap((seed) => [
  { problem: small(seed), optimum: enumerate(small(seed)) },
  ...(seed % 5 ? [] : [symmetricModel(seed)]),
]);

function expectOptimum({ status, objective }, optimum) {
  expect(status).toBe(optimum === undefined ? "infeasible" : "optimal");
  if (optimum !== undefined) expect(objective.valueOf()).toBeCloseTo(optimum, 6);
}

describe.each(TECHNIQUES)("%s", (technique) => {
  test.each([
    ["alone", TECHNIQUES.filter((other) => other !== technique)],
    ["left out", [technique, "dense-table"]],
  ])("%s, the search finds what enumeration does", (_, without) => {
    for (const { problem, optimum } of CASES)
      expectOptimum(solveInteger(problem, { exact: false, without }), optimum);
  });
});

test("all techniques together agree with a bare tree on larger models", () => {
  const property = fc.property(seeds, (seed) => {
    const problem =
      seed % 2
        ? gappyModel(seed, 6)
        : randomModel(seed, { integers: 30, continuous: 8, rows: 24, widest: 9 });
    const bare = solveInteger(problem, { exact: false, without: TECHNIQUES });
    expectOptimum(solveInteger(problem, { exact: false, seed }), bare.objective);
  });
  fc.assert(property, { numRuns: 40 });
});

describe.each([[[]], [["dense-table"]], [["dense-table", "presolve"]]])("without %j", (without) => {
  const solve = (text, options) => solveInteger(parse(text), { without, ...options });

  test.each([
    ["a big M that a tiny fraction would open", "min 1000y - x; x <= 1000000000 y; x <= 10; bin y", "0"],
    ["a big M that must be opened", "min y; x <= 1000000000 y; x >= 1/2; bin y", "1"],
    ["a side a hair below a whole number", "max x + y; x + y <= 2.9999999999; x - y <= 1; int x, y", "2"],
    [
      "a point that holds only within tolerance",
      "max x + y + z; 0.33333334x + 0.33333334y + 0.33333333z <= 1; bin x, y, z",
      "2",
    ],
    [
      "a large objective",
      "max 1000000000001x + 1000000000000y + 1000000000002z; 2x + 2y + 2z <= 3; bin x, y, z",
      "1000000000002",
    ],
    [
      "sides far larger than a step",
      "max x + y; 3x + 7y <= 123456789012345; 5x + 2y <= 98765432109876; int x, y",
      "26394210188845",
    ],
    ["integers without bounds", "min x; 7x - 11y = 1; x >= 100; free y; int x, y", "107"],
    ["a fraction that no double holds", "max y; 3y <= x; 2x <= 5; int x", "2/3"],
  ])("%s", (_, text, objective) => {
    expect(`${solve(text).objective}`).toBe(objective);
  });

  test("an unbounded relaxation with no integer point is infeasible", () => {
    const { status, certificate } = solve("max x + y; 2x - 2y = 1; int x, y");
    expect([status, certificate]).toEqual(["infeasible", { farkas: {} }]);
  });

  test("an unbounded model has an integer point, and a ray of whole steps", () => {
    const { status, certificate } = solve("max x + y; 2x - 3y = 1; int x, y");
    const [point, ray] = [certificate.point, certificate.ray].map(({ x, y }) => [x.valueOf(), y.valueOf()]);
    expect([status, 2 * point[0] - 3 * point[1], 2 * ray[0] - 3 * ray[1]]).toEqual(["unbounded", 1, 0]);
    expect([...point, ...ray].every(Number.isInteger)).toBe(true);
  });
});

describe("a search that stops early", () => {
  const problem = gappyModel(3, 25);
  const optimum = solveInteger(problem, { exact: false });

  test("keeps its best point, a true bound and the gap", () => {
    const { phase1, phase2 } = optimum.stats.pivots;
    const { status, limit, best, bound, gap } = solveInteger(problem, {
      maxPivots: Math.floor((phase1 + phase2) / 3),
    });
    expect([status, limit]).toEqual(["limit", "pivots"]);
    expect(best.objective.valueOf()).toBeGreaterThan(optimum.objective - 1e-6);
    expect(bound.valueOf()).toBeLessThan(optimum.objective + 1e-6);
    expect(gap).toBeCloseTo((best.objective - bound) / Math.abs(best.objective), 9);
  });

  test("has the relaxation's bound on the dense table too", () => {
    const model = parse("max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6; int x, y");
    const { status, bound, stats } = solveInteger(model, { exact: false, maxPivots: 3 });
    expect([status, bound, stats.rules]).toEqual(["limit", 21, expect.arrayContaining(["penalties"])]);
  });

  test("at a gap is within it", () => {
    const { objective, bound, gap, exact } = solveInteger(problem, { exact: false, gap: 0.5 });
    expect([gap > 0, gap <= 0.5, exact]).toEqual([true, true, false]);
    expect([bound < optimum.objective + 1e-6, objective > optimum.objective - 1e-6]).toEqual([true, true]);
  });

  test("has a warm start as its point from the first", () => {
    const { best } = solveInteger(problem, { exact: false, warmStart: optimum, maxPivots: 0 });
    expect(best.objective).toBeCloseTo(optimum.objective, 6);
  });

  test("is the same search each time", () => {
    const { search, pivots } = solveInteger(problem, { exact: false }).stats;
    expect([search, pivots]).toEqual([optimum.stats.search, optimum.stats.pivots]);
  });
});
