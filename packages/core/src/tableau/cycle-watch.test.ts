import { describe, expect, test } from "vitest";
import { BEALE, BEALE_IN_PHASE_1 } from "../../test/tables.ts";
import { withFallback } from "../rules/fallback.ts";
import { firstRow } from "../rules/first-row.ts";
import { solveTable } from "./solve-table.ts";

const PLAIN = "largest-b,dantzig,first-row";

describe.each([
  ["the second phase", BEALE, "-1/20"],
  ["the first phase", BEALE_IN_PHASE_1, "26/25"],
])("Beale's model in %s", (_, table, optimum) => {
  test("cycles under the plain rules, and comes back to its table", () => {
    const { status, cycle, steps } = solveTable(table, { rule: PLAIN, steps: true });
    expect([status, cycle.length]).toEqual(["cycled", 6]);
    expect(steps.at(-1)).toMatchObject({ kind: "cycled", tableau: steps.at(-8).tableau });
  });

  test.each([undefined, "bland"])("is solved under %s", (rule) => {
    expect(String(solveTable(table, { rule }).objective)).toBe(optimum);
  });
});

test("the first phase takes 2 pivots under step 3′ and 5 under Bland's rule", () => {
  const count = (rule) => solveTable(BEALE_IN_PHASE_1, { rule }).stats.pivots.phase1;
  expect([count("lexicographic"), count("bland")]).toEqual([2, 5]);
});

test("the cycle is shown by name", () => {
  const { cycle } = solveTable(BEALE, { rule: PLAIN });
  expect(cycle.map(({ entering, leaving }) => `${entering}>${leaving}`).join(" ")).toBe(
    "x1>x5 x2>x6 x3>x1 x4>x2 x5>x3 x6>x4",
  );
});

test.each([
  ["no state", {}],
  ["state", { createState: () => ({}) }],
])("a user's rule with %s that goes round for ever is caught", (_, more) => {
  const { status, cycle } = solveTable(BEALE, { rule: { name: "top", leaving: (rows) => rows[0], ...more } });
  expect([status, cycle.length]).toEqual(["cycled", 6]);
});

describe("a rule that repeats a basis and then leaves is not accused", () => {
  let calls = 0;
  test.each([
    { name: "closure", leaving: (rows) => (++calls < 30 ? rows[0] : rows.at(-1)) },
    {
      name: "state",
      createState: () => ({ calls: 0 }),
      leaving: (rows, _, state) => (++state.calls < 300 ? rows[0] : rows.at(-1)),
    },
    { name: "random", leaving: (rows, view) => (view.random() < 0.98 ? rows[0] : rows.at(-1)) },
    { name: "stall", leaving: (rows, view) => (view.stalledPivots < 500 ? rows[0] : rows.at(-1)) },
    withFallback(firstRow, { after: 5000 }),
  ])("$name", (rule) => {
    const { objective, stats } = solveTable(BEALE, { rule });
    expect(String(objective)).toBe("-1/20");
    expect(stats.degeneratePivots).toBeGreaterThan(6);
  });
});
