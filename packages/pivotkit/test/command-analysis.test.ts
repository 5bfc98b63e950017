import { expect, test } from "vitest";
import { pivotkit } from "./run-command.ts";

const BOTH = ["--sensitivity", "--conflict"];
const solveJson = (...args) => JSON.parse(pivotkit(["solve", ...args, "--json"]).stdout);

test.each(["tableau", "sparse"])(
  "the %s engine gives both in JSON, with exact numbers as strings",
  (engine) => {
    const optimal = solveJson("examples/workshop.lp", ...BOTH, "--engine", engine);
    expect(optimal.sensitivity.variables.tables.costRange).toEqual({ lower: "200/3", upper: "100" });
    expect(optimal).not.toHaveProperty("conflict");
    const infeasible = solveJson("examples/infeasible.lp", ...BOTH, "--engine", engine);
    expect(infeasible.conflict).toMatchObject({
      constraints: ["oven", "cafe", "wedding"],
      bounds: [],
      minimal: true,
    });
    expect(infeasible).not.toHaveProperty("sensitivity");
  },
);

test("with --float the numbers are JSON numbers", () => {
  const { exact, sensitivity } = solveJson("examples/workshop.lp", "--sensitivity", "--float");
  expect([exact, sensitivity.variables.tables.costRange]).toEqual([false, { lower: 200 / 3, upper: 100 }]);
});

test("a conflict is quoted from the source", () => {
  const input = "\ufeff# plan\r\nmax x\r\nx + y   <= 1\r\n\r\ny >= 2\r\n";
  const { status, stdout } = pivotkit(["solve", "-", "--conflict"], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^c1 +3 +x \+ y <= 1\nbound on x +x ≥ 0 \(by default\)\nbound on y +5 +y >= 2$/m);
});

test("an unbounded model says what grows", () => {
  const { status, stdout, stderr } = pivotkit(["solve", "-e", "max x; 2x = 3y", ...BOTH]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("x and y grow without limit, in the proportion 3 : 2.");
});

test("both work beside --steps and --relax", () => {
  const result = solveJson("-e", "max x; a: 2x <= 3; int x", ...BOTH, "--relax", "--steps");
  expect(result).toMatchObject({ relaxed: true, sensitivity: { unique: true } });
  expect(result.steps.at(-1).tableau).toEqual([
    ["3/2", "0", "1/2"],
    ["3/2", "1", "1/2"],
  ]);
});
