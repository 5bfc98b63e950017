import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { PAPER, pivotsOf, tables } from "../../test/tables.ts";
import { solveTable } from "./solve-table.ts";

const fractionsOf = (step) => step.tableau.map((row) => row.map((cell) => new Fraction(cell)));
const randomRule = Object.fromEntries([
  ["name", "random"],
  ...["principalRow", "entering"].map((hook) => [
    hook,
    (all, view) => all[Math.floor(view.random() * all.length)],
  ]),
]);

describe("the paper's example", () => {
  const result = solveTable(PAPER, { steps: true });

  test("takes its pivots to its optimum", () => {
    expect(pivotsOf(result.steps).join(" ")).toBe("2,7 5,6 3,8 4,9");
    expect(JSON.parse(JSON.stringify(result))).toMatchObject({
      exact: true,
      objective: "265/8",
      values: { x1: "135/2", x2: "0", x6: "15/2", x7: "105/8", x8: "5/4", x9: "1/2" },
      stats: {
        rules: ["largest-b", "dantzig", "lexicographic"],
        pivots: { elimination: 0, phase1: 3, phase2: 1 },
      },
    });
  });

  test("gives its reasons", () => {
    expect(result.steps[1].reason).toMatchObject({ row: 3, candidates: [1, 3, 5], chosenBy: "largest-b" });
    expect(result.steps[2].reason).toMatchObject({
      paperStep: "3.2",
      candidates: [7, 9],
      scan: [
        { column: 7, ratio: "1/2", rows: [2] },
        { column: 9, ratio: "1/2", rows: [2, 5] },
      ],
      ratios: [null, null, "1/2", "3/2", null, "1"],
      entering: "x7",
      leaving: "x2",
    });
    expect(result.steps[4].reason).toMatchObject({ paperStep: "3.1", candidates: [8], leaving: undefined });
  });

  test("with a smaller principal row, adds just enough of it to the others", () => {
    const { steps, objective } = solveTable(PAPER, {
      steps: true,
      rule: { name: "last", principalRow: (rows) => rows.at(-1) },
    });
    expect(steps[1].reason.added).toEqual([
      { row: 1, multiple: "2" },
      { row: 3, multiple: "3" },
    ]);
    expect(steps[1].tableau[1].join(" ")).toBe("0 1 0 0 0 -2 1 -6 7 -10");
    expect(String(objective)).toBe("265/8");
  });
});

describe("step 1", () => {
  test("drops a redundant row, says so, and gives it the dual 0", () => {
    const result = solveTable(
      [
        [0, 1, 2],
        [2, 1, 1],
        [4, 2, 2],
      ],
      { steps: true },
    );
    expect(result.steps.map(({ kind }) => kind)).toEqual(["start", "pivot", "drop-row", "optimal"]);
    expect(result.warnings).toEqual([expect.stringMatching(/redundant.*: c2\.$/)]);
    expect(JSON.stringify(result.duals)).toBe('{"c1":"1","c2":"0"}');
    expect(result.basis).toEqual({
      variables: { basic: ["x1"], upper: [] },
      constraints: { lower: ["c1"], upper: [] },
    });
  });

  test("proves inconsistent rows infeasible", () => {
    const { certificate } = solveTable([
      [0, 1, 0],
      [2, 1, 1],
      [5, 2, 2],
    ]);
    expect(JSON.stringify(certificate.farkas)).toBe('{"c1":"-2","c2":"1"}');
  });

  test("prices out a unit column that has a cost, rather than change other rows", () => {
    const { steps } = solveTable(
      [
        [0, 1, 5, 0],
        [4, 2, 1, 0],
        [6, 3, 0, 1],
      ],
      { steps: true },
    );
    expect([steps[1].row, steps[1].column]).toEqual([1, 2]);
    expect(steps[1].tableau.slice(1)).toEqual(steps[0].tableau.slice(1));
  });
});

describe("step 3.1", () => {
  // Column 1 has the larger entry in the principal row, but only column 2 ends the phase.
  const table = [
    [0, 1, 1, 0, 0],
    [-4, -2, -1, 1, 0],
    [1, 1, 0, 0, 1],
  ];

  test("scans every candidate, unless a rule says not to", () => {
    const firstPivot = (rule) => pivotsOf(solveTable(table, { steps: true, rule }).steps)[0];
    expect(firstPivot(undefined)).toEqual([1, 2]);
    expect(firstPivot({ name: "no-scan", scan: false })).toEqual([2, 1]);
  });

  test("lets the principal row win a tie, even without the scan", () => {
    const tied = [
      [0, 1, 0, 0],
      [2, 1, 1, 0],
      [-2, -1, 0, 1],
    ];
    const { steps } = solveTable(tied, {
      steps: true,
      rule: ["first-row", { name: "no-scan", scan: false }],
    });
    expect(steps[2]).toMatchObject({ row: 2, column: 1, reason: { paperStep: "3.1", ties: [1, 2] } });
  });
});

test.each([
  ["the default", undefined],
  ["bland", "bland"],
  ["random choices", randomRule],
  ["no scan", { name: "no-scan", scan: false }],
])("Theorem 1 holds at every step under %s", (_, rule) => {
  let checked = 0;
  const holds = (table) => {
    let previous;
    for (const step of solveTable(table, { rule, steps: true }).steps.filter(
      ({ principalRow }) => principalRow,
    )) {
      const cells = fractionsOf(step);
      const principalB = cells[step.principalRow][0];
      expect(cells.slice(1).every(([b]) => b.gte(0))).toBe(true);
      expect(principalB.gt(0) && principalB.lte(previous ?? principalB)).toBe(true);
      expect(step.basis.filter(Boolean)).toHaveLength(cells.length - 2);
      step.basis.forEach((column, row) => {
        if (column)
          expect(step.tableau.map((line) => line[column])).toEqual(
            cells.map((_, i) => (i === row ? "1" : "0")),
          );
      });
      expect(step.columns).toHaveLength(table[0].length);
      previous = principalB;
      checked++;
    }
  };
  fc.assert(fc.property(tables, holds), { numRuns: 200 });
  expect(checked).toBeGreaterThan(150);
});

test("Theorem 2: step 3′ keeps every row lexicographically positive", () => {
  const holds = (table) => {
    const steps = solveTable(table, { rule: randomRule, steps: true }).steps.filter(
      ({ principalRow }) => principalRow,
    );
    const order = steps[0]?.basis.toSorted((a, b) => a - b);
    for (const row of steps.flatMap((step) => step.tableau.slice(1))) {
      expect(order.map((column) => row[column]).find((cell) => cell !== "0")).toMatch(/^\d/);
    }
  };
  fc.assert(fc.property(tables, holds), { numRuns: 400 });
});

test("each pivot gives the table that the textbook formula gives", () => {
  const holds = (table) => {
    const { steps } = solveTable(table, { steps: true });
    steps.forEach(({ kind, row, column, tableau }, k) => {
      if (kind !== "pivot") return;
      const old = fractionsOf(steps[k - 1]);
      const scaled = old[row].map((cell) => cell.div(old[row][column]));
      const expected = old.map((cells, i) =>
        i === row ? scaled : cells.map((cell, j) => cell.sub(cells[column].mul(scaled[j]))),
      );
      expect(tableau).toEqual(expected.map((cells) => cells.map((cell) => cell.toFraction())));
    });
  };
  fc.assert(fc.property(tables, holds));
});
