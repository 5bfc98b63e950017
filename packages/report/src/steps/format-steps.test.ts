import { solveTable } from "@pivotkit/core";
import { expect, test } from "vitest";
import { explainStep, explainStepInSpans } from "./explain-step.ts";
import { formatSteps, formatStepTable } from "./format-steps.ts";

const stepsOf = (table, options) => solveTable(table, { ...options, steps: true }).steps;
/** Reads rows of numbers, with `;` between them. */
const tableOf = (text) => text.split("; ").map((row) => row.split(" "));
const small = tableOf("0 2 3; 4 2 1");

test("text shows each table with the next pivot marked, and then the reason", () => {
  expect(formatSteps(stepsOf(small), { width: 60 })).toBe(
    `The model in standard form. Row 0 holds the costs, and the
corner holds the objective, negated.

Table 1

row  basis │ b │ x1   x2 │ from
  0  cost  │ 0 │  2    3 │
───────────┼───┼─────────┼─────
  1        │ 4 │  2  [1] │ c1

Step 1. Row 1 has no basic column, and any of its nonzero
entries can give it one. Pivot on 1 in row 1: x2 enters.

Table 2

row  basis │   b │  x1  x2 │ ratio
  0  cost  │ -12 │  -4   0 │
───────────┼─────┼─────────┼──────
  1  x2    │   4 │ [2]   1 │     2

Step 4, the simplex method. Only x1 has a negative cost. The
least ratio is 2, in row 1. Pivot on 2 in row 1: x1 enters
and x2 leaves.

Table 3

row  basis │  b │ x1   x2
  0  cost  │ -4 │  0    2
───────────┼────┼────────
  1  x1    │  2 │  1  1/2

No cost is negative, so the table is optimal. The objective
is 4.
`,
  );
});

test.each(["text", "markdown", "latex"])("steps read back from JSON give the same %s", (format) => {
  const steps = stepsOf(tableOf("0 4 1 0; 3 3 1 0; -6 -4 -3 1"), { start: "big-m" });
  expect(formatSteps(JSON.parse(JSON.stringify(steps)), { format })).toBe(formatSteps(steps, { format }));
});

test("one table can be formatted alone", () => {
  const [, step, next] = stepsOf(small);
  expect(formatStepTable(step, next, { format: "markdown" })).toContain("| [**2**\\] |");
  expect(formatStepTable(step, undefined, { format: "latex", standalone: false })).toContain(
    "1 & $x_{2}$ & $4$ & $2$ & $1$ \\\\",
  );
});

test("a long number is shown as a decimal, and marked as rounded", () => {
  expect(
    formatSteps(
      stepsOf([
        [0, 1],
        [`-${10n ** 40n}/3`, -1],
      ]),
    ),
  ).toContain("≈-3.333333333e+39");
});

test.each([
  ["0 1 1 0 0; -4 -2 -1 1 0; -1 -1 0 0 1", {}, 1, "b is negative in rows 1 and 2; largest-b takes row 1."],
  ["0 1 1 0 0; -1 -1 0 1 0; -4 -2 -1 0 1", { rule: "bland" }, 1, "negated and then added 4 times to row 2."],
  ["0 1 0 0; 2 1 1 0; -2 -1 0 1", {}, 2, "It has the least ratio, 2, in x1. It wins the tie with row 1."],
  [
    "0 1 1 0 0; -4 -2 -1 1 0; 1 1 1 0 1",
    {},
    2,
    "does not have the least ratio in any of them; dantzig takes x1.",
  ],
  ["0 -1 0 0; 0 1 1 0; 0 2 0 1", {}, 1, "The least ratio is 0, in rows 1 and 2; lexicographic takes row 2."],
  ["0 1 2; 2 1 1; 4 2 2", {}, 2, "Row 2 (c2) reads 0 = 0."],
  ["0 1 2; 2 1 1; 4 2 2", { start: "two-phase" }, 1, "that leaves the basis never enters again."],
  ["0 1 2; 2 1 1; 4 2 2", { start: "two-phase" }, 3, "reads 0 = 0, apart from the artificials."],
  ["0 1 0; 2 1 1; 5 2 2", {}, -1, "Row 2 reads 0 = 1. The model is infeasible."],
  ["0 1 0; -2 1 1", {}, -1, "cannot add up to its b of 2."],
  ["0 1 0; -2 1 1", { start: "dual" }, -1, "Row 1 has no negative entry"],
  [
    "0 1 0; -2 1 1",
    { start: "two-phase" },
    -1,
    "The sum of the artificials is 2, and no column can lower it.",
  ],
  ["0 1 1; 0 -2 -2", { start: "two-phase" }, 2, "is still basic, at 0, and is driven out."],
  [
    "0 1 0; -2 -1 1",
    { start: "big-m" },
    1,
    "Negating row 1 leaves no b negative. Every row has a unit column",
  ],
  ["0 -1 0; -2 -1 1", { start: "dual" }, 1, "it takes 0 as the cost of x1."],
  ["0 1 1 0; -2 -1 -1 1", { start: "dual" }, 1, "is 1, in x1 and x2; lexicographic takes x1."],
  ["0 -1 0; 1 -1 1", {}, -1, "x1 has a negative cost and no positive entry"],
  ["0 0 0; 1 2 1", {}, -1, "Raising x1 costs nothing"],
])("%s under %j: step %i says %j", (table, options, index, words) => {
  expect(explainStep(stepsOf(tableOf(table), options).at(index))).toContain(words);
});

test("a long list of candidates is cut short", () => {
  const [, step] = stepsOf([
    [0, ...Array(20).fill(-1), 0],
    [1, ...Array(21).fill(1)],
  ]);
  expect(explainStep(step)).toContain("x7 and 13 more each have a negative cost");
});

test("spans mark the names and numbers of an explanation", () => {
  const marked = explainStepInSpans(stepsOf(small)[1]).filter(({ kind }) => kind);
  expect(marked).toEqual([
    { kind: "number", text: "1" },
    { kind: "name", text: "x2" },
  ]);
});
