import fc from "fast-check";
import { expect, test } from "vitest";
import { PAPER, STARTS, tables } from "../../test/tables.ts";
import { solveTable } from "./solve-table.ts";

/** The Klee-Minty cube, on which Dantzig's rule visits every vertex. */
function cube(n) {
  const indices = [...Array(n).keys()];
  const rows = indices.map((i) => [
    5 ** (i + 1),
    ...indices.map((j) => (j < i ? 2 ** (i - j + 1) : Number(j === i))),
    ...indices.map((j) => Number(j === i)),
  ]);
  return [[0, ...indices.map((j) => -(2 ** (n - 1 - j))), ...indices.map(() => 0)], ...rows];
}

test("a long trace gives the same tables in any order", () => {
  const inOrder = solveTable(cube(8), { steps: true }).steps.map(({ tableau }) => tableau);
  expect(inOrder).toHaveLength(2 ** 8 + 1);
  const { steps } = solveTable(cube(8), { steps: true });
  fc.assert(
    fc.property(fc.nat(2 ** 8), (k) => void expect(steps[k].tableau).toEqual(inOrder[k])),
    { numRuns: 300 },
  );
});

test("steps are plain data to JSON and to structuredClone, and only a pivot has a row and column", () => {
  const { steps } = solveTable(PAPER, { steps: true });
  const saved = JSON.parse(JSON.stringify(steps));
  expect(structuredClone(steps)).toEqual(saved);
  expect(saved[0].tableau).toEqual(PAPER.map((row) => row.map(String)));
  expect(saved.map((step) => "row" in step || "column" in step)).toEqual(
    saved.map(({ kind }) => kind === "pivot"),
  );
});

test("changing what a step returned changes no other step", () => {
  const { steps } = solveTable(PAPER, { steps: true });
  steps[0].basis.fill(0);
  steps[0].tableau[0].fill("1");
  expect([steps[1].basis, steps[1].tableau[0][0]]).toEqual([[0, 1, 2, 0, 4, 5], "-10"]);
});

test("each step's objective is that of its point, and the counts are those of the steps", () => {
  const holds = (table, start) => {
    const { steps, stats } = solveTable(table, { start, steps: true });
    const toNumber = (text) =>
      text
        .split("/")
        .map(Number)
        .reduce((n, d) => n / d);
    for (const { point, objective } of steps) {
      const value = Object.values(point).reduce(
        (sum, x, j) => sum + table[0][j + 1] * toNumber(x),
        -table[0][0],
      );
      expect(toNumber(objective)).toBeCloseTo(value, 8);
    }
    const pivots = steps.filter(({ kind }) => kind === "pivot");
    expect(pivots).toHaveLength(stats.pivots.elimination + stats.pivots.phase1 + stats.pivots.phase2);
    expect(pivots.filter(({ reason }) => reason.degenerate)).toHaveLength(stats.degeneratePivots);
  };
  fc.assert(fc.property(tables, fc.constantFrom(...STARTS), holds), { numRuns: 100 });
});
