import { explainStep, formatResult, formatSteps } from "@pivotkit/report";
import { createSolver, solve } from "pivotkit";
import { expect, test } from "vitest";
import { pivotkit } from "./run-command.ts";

const TELFA = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; int x1, x2";

function report(model, method, { format, ...options } = {}) {
  return formatResult(solve(model, { method, steps: true, ...options }), { format });
}

test("the tree has each node's bound, and why it was closed", () => {
  expect(report(TELFA, "branch-and-bound")).toContain(`
Node 1: bound 165/4 at x1 = 15/4 and x2 = 9/4. Branched on x1.
├─ Node 2, x1 ≤ 3: bound 39 at x1 = 3 and x2 = 3. Closed: an integer point, later bettered by node 7.
└─ Node 3, x1 ≥ 4: bound 41 at x1 = 4 and x2 = 9/5. Branched on x2.
   ├─ Node 4, x2 ≤ 1: bound 365/9 at x1 = 40/9 and x2 = 1. Branched on x1.
   │  ├─ Node 6, x1 ≤ 4: bound 37 at x1 = 4 and x2 = 1. Closed: an integer point, but 37 is no better than the 39 of node 2.
   │  └─ Node 7, x1 ≥ 5: bound 40 at x1 = 5 and x2 = 0. Closed: an integer point, the best.
   └─ Node 5, x2 ≥ 2: infeasible. Closed.
`);
  expect(report(TELFA, "branch-and-bound", { format: "markdown" })).toContain("\n      - Node 6, x1 ≤ 4");
});

test("an infeasible node is not called an infeasible model, even out of context", () => {
  const { steps } = solve(TELFA, { method: "branch-and-bound", steps: true });
  expect(explainStep(steps.find(({ kind }) => kind === "infeasible"))).toMatch(/The node is infeasible/);
  expect(formatSteps(JSON.parse(JSON.stringify(steps)))).toBe(formatSteps(steps));
});

test("a cut is derived from its row, and followed by a dual pivot", () => {
  const text = report(TELFA, "gomory");
  expect(text).toContain(`
- Row 2 reads x1 - 5/4 s1 + 1/4 s2 = 15/4.
- Keep the whole parts on the left, and the fractional parts on the right: x1 - 2 s1 - 3 = 3/4 - 3/4 s1 - 1/4 s2.
- The left is whole and the right is less than 1, so the right is at most 0. The cut is 3/4 s1 + 1/4 s2 ≥ 3/4.
- In the model's variables, that is 3 x1 + 2 x2 ≤ 15.
- With the slack s3, the new row is -3/4 s1 - 1/4 s2 + s3 = -3/4.
`);
  expect(text).toMatch(/Cut 1\n.*Dual simplex.*Cut 1 after pivot 1.*Method gomory, engine tableau/s);
});

test("a node's table has the layout's rows, with the model's own costs", () => {
  const text = report(TELFA, "branch-and-bound", { layout: "cj-zj" });
  const table = text.slice(text.indexOf("Node 2 after pivot 1"), text.indexOf("Node 3\n"));
  expect(table).toMatch(/Cj +│ +8 +5 +0 +0 +0 /);
  expect(table).toMatch(/ Zj +│ +8 +5 +5 +0 +3 │ +39/);
});

test("a run that does not end says so, and shows its open node", () => {
  const text = report("min x; 2x - 2y = 1; int x, y", "branch-and-bound", { maxPivots: 30 });
  expect(text).toMatch(/(Still open|not solved)\. \(From node \d+.*Status: limit/s);
});

test("a solver that is kept can use a method again after a change", () => {
  const solver = createSolver(TELFA, { method: "gomory" });
  solver.solve();
  solver.setCost("x2", 9);
  const { objective, stats } = solver.solve();
  expect([`${objective}`, stats.search.method]).toEqual(["54", "gomory"]);
});

test("the command shows the steps in a layout, and points to the methods when it has none", () => {
  const flags = ["solve", "-e", TELFA, "--steps", "--layout", "z-row"];
  const { status, stdout } = pivotkit([...flags, "--method", "gomory"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/R3 ← [^]*Objective: 40/)]);
  expect(pivotkit(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining("--method gomory") });
});
