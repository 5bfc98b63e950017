import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BEALE, PAPER, pivotsOf, STARTS, tables } from "../../test/tables.ts";
import { ModelError, RuleError } from "../errors.ts";
import { toRational } from "../numbers/numeric.ts";
import { solveTable } from "./solve-table.ts";

test("all starts and terminating rules prove the same answer", () => {
  const seen = new Set();
  const agree = (table) => {
    const { status, objective } = solveTable(table);
    seen.add(status);
    for (const start of STARTS) {
      for (const rule of [undefined, "bland", { name: "no-scan", scan: false }]) {
        const result = solveTable(table, { start, rule });
        expect([result.status, `${result.objective}`, result.exact]).toEqual([status, `${objective}`, true]);
      }
    }
  };
  fc.assert(fc.property(tables, agree), { numRuns: 150 });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

describe("the starts with artificials", () => {
  // min 4x + y; 3x + y = 3; 4x + 3y ≥ 6; x + 2y ≤ 4, whose optimum is 17/5.
  const table = [
    [0, 4, 1, 0, 0],
    [3, 3, 1, 0, 0],
    [-6, -4, -3, 1, 0],
    [4, 1, 2, 0, 1],
  ];

  test.each([
    ["two-phase", "-9 -7 -4 1 0 0 0"],
    ["big-m", "-9M 4-7M 1-4M M 0 0 0"],
  ])("%s adds one only to the rows that need it", (start, rowZero) => {
    const { steps, objective } = solveTable(table, { start, steps: true });
    expect(steps[1].columns).toEqual(["b", "x1", "x2", "x3", "x4", "a1", "a2"]);
    expect(steps[1].tableau[0].join(" ")).toBe(rowZero);
    expect(steps.at(-1).columns).toHaveLength(5);
    expect(String(objective)).toBe("17/5");
  });

  test("M is larger than any cost", () => {
    const { objective } = solveTable(
      [
        [0, "1e500", 0],
        [2, 2, -1],
      ],
      { start: "big-m" },
    );
    expect(objective.n).toBe(10n ** 500n);
  });

  test("big-m settles equal M parts by cost, and two-phase does not", () => {
    const entering = (start) =>
      solveTable(
        [
          [0, 3, 1],
          [4, 2, 2],
        ],
        { start, steps: true },
      ).steps[2].column;
    expect([entering("big-m"), entering("two-phase")]).toEqual([2, 1]);
  });

  test("an artificial left at zero is driven out, or its row dropped", () => {
    const { steps } = solveTable(
      [
        [0, 1, 1],
        [0, -2, -2],
        [0, -3, -3],
      ],
      { start: "two-phase", steps: true },
    );
    expect(steps.map(({ kind, reason }) => reason.stage ?? kind).join(" ")).toBe(
      "start add-artificials drive-out drop-row restore-objective optimal",
    );
  });
});

describe("the dual start", () => {
  test("needs no second phase when the table is dual feasible", () => {
    // min 3x + 2y; 3x + y ≥ 3; 4x + 3y ≥ 6; x + y ≤ 3.
    const table = [
      [0, 3, 2, 0, 0, 0],
      [-3, -3, -1, 1, 0, 0],
      [-6, -4, -3, 0, 1, 0],
      [3, 1, 1, 0, 0, 1],
    ];
    const { steps, objective, stats } = solveTable(table, { start: "dual", steps: true });
    expect(pivotsOf(steps).join(" ")).toBe("2,2 1,1");
    expect(steps[1].reason.ratios).toEqual([null, "3/4", "2/3", null, null, null]);
    expect([String(objective), stats.pivots]).toEqual(["21/5", { elimination: 0, phase1: 2, phase2: 0 }]);
  });

  test("does not cycle on the dual of Beale's model", () => {
    const [costs, ...rows] = BEALE;
    const minus = (cell) => toRational(cell).neg();
    const unit = (j) => [1, 2, 3, 4].map((k) => Number(k === j));
    const dual = [
      [0, ...rows.map(([b]) => b), ...unit(0)],
      ...[1, 2, 3, 4].map((j) => [costs[j], ...rows.map((row) => minus(row[j])), ...unit(j)]),
    ];
    expect(String(solveTable(dual, { start: "dual", maxPivots: 50 }).objective)).toBe("1/20");
  });

  test("never repeats a basis, whichever rows leave, even with no costs at all", () => {
    const rule = { name: "any", principalRow: (rows, view) => rows[Math.floor(view.random() * rows.length)] };
    const holds = ([costs, ...rows], seed) => {
      const { steps } = solveTable([costs.map(() => 0), ...rows], { start: "dual", rule, seed, steps: true });
      const bases = steps
        .filter(({ reason }) => reason.stage === "dual")
        .map(({ basis }) => basis.toSorted().join());
      expect(new Set(bases).size).toBe(bases.length);
    };
    fc.assert(fc.property(tables, fc.nat(), holds), { numRuns: 300 });
  });
});

describe("limits and faults", () => {
  test("a pivot limit keeps the steps made so far", () => {
    const result = solveTable(PAPER, { maxPivots: 2, steps: true });
    expect([result.status, result.limit, pivotsOf(result.steps).length]).toEqual(["limit", "pivots", 2]);
    expect(solveTable(PAPER, { maxPivots: 4 }).status).toBe("optimal");
  });

  test.each([false, true])("time and cancelling end a solve, with steps: %s", (steps) => {
    expect(solveTable(PAPER, { steps, timeLimit: 0 }).limit).toBe("time");
    expect(solveTable(PAPER, { steps, onProgress: () => false }).limit).toBe("cancelled");
  });

  test("an illegal choice is refused by the rule's name", () => {
    expect(() => solveTable(PAPER, { rule: { name: "wild", entering: () => 1 } })).toThrow(RuleError);
  });

  test.each([
    [[], /array of rows/],
    [null, /array of rows/],
    [[[0, 1], [1]], /Row 1 must be an array of 2 numbers/],
    [
      [
        [0, 1],
        [1, NaN],
      ],
      /Row 1, column 1/,
    ],
  ])("%j is not a table", (table, message) => {
    expect(() => solveTable(table)).toThrow(ModelError);
    expect(() => solveTable(table)).toThrow(message);
  });

  test.each(STARTS)("%s solves tables with no rows or no columns", (start) => {
    const statuses = [[[-7]], [[0, -1]], [[0], [0]], [[0], [-1]]].map(
      (table) => solveTable(table, { start }).status,
    );
    expect(statuses).toEqual(["optimal", "unbounded", "optimal", "infeasible"]);
  });

  test("degenerate pivots and the size of numbers are counted", () => {
    expect(solveTable(BEALE, { rule: "dantzig,first-row" }).stats.degeneratePivots).toBe(6);
    expect(
      solveTable([
        [0, 1, 0],
        [255, 1, 1],
      ]).stats.largestBits,
    ).toBe(8);
  });
});
