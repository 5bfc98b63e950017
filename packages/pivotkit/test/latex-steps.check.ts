// The steps and the analysis of awkward models compile with pdflatex, and stay on the page.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@pivotkit/core/engine";
import { parse, solveByTableau } from "@pivotkit/modeling";
import { formatSteps } from "@pivotkit/report";
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.ts";
import { formatResult } from "pivotkit/output";
import { CASES, scratchFolder } from "./places.ts";

const folder = scratchFolder();
const HAS_LATEX = spawnSync("pdflatex", ["--version"]).status === 0;
const readCase = (name) => parse(readFileSync(join(CASES, name)));

/** A covering model over the given names, with every kind of bound. */
function modelOver(names, rows, digits) {
  const random = seededRandom(1);
  const terms = () => names.map((name) => [name, Math.ceil(random() * 10 ** digits)]);
  return {
    objective: { sense: "min", terms: terms() },
    variables: names.map((name, j) => ({
      name,
      lower: j % 5 === 1 ? "1/3" : 0,
      upper: j % 7 === 2 ? 9 : null,
    })),
    constraints: Array.from({ length: rows }, (_, i) => ({
      name: names[i],
      terms: terms(),
      lower: 50 * 10 ** digits,
    })),
  };
}

const numbered = (count) => Array.from({ length: count }, (_, j) => `x${j + 1}`);
const HOSTILE = [
  "\\input{nowhere}",
  "a_b^c~%#&$",
  "[1]",
  "*",
  "}{",
  "^^5cbye",
  "a\n\nb",
  "čđß_é",
  "αβ₁",
  "木材",
  "😀",
  "W".repeat(90),
  '<">|--',
];

const MODELS = {
  "the paper's example": [readCase("paper.lp")],
  "a cycle": [readCase("cycle-phase2.lp"), { rule: "dantzig,first-row" }],
  "hostile names": [
    modelOver(HOSTILE, 13, 1),
    { start: "dual", rule: { name: "\\bye%", principalRow: ([row]) => row } },
  ],
  "a wide and tall table": [modelOver(numbered(45), 40, 1), { maxPivots: 3 }],
  "long numbers with M": [modelOver(numbered(8), 6, 7), { start: "big-m" }],
  "a long trace": [
    readCase("cycle-phase2.lp"),
    { rule: { name: "top", createState() {}, leaving: ([row]) => row }, maxPivots: 600 },
  ],
};

function expectToCompile(latex) {
  writeFileSync(join(folder, "report.tex"), latex);
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const { status } = spawnSync("pdflatex", [...flags, "report.tex"], { cwd: folder, stdio: "ignore" });
  const log = readFileSync(join(folder, "report.log"), "latin1");
  expect(log.match(/^(!|Overfull|Missing character).*/gm)).toBeNull();
  expect(status).toBe(0);
}

describe.skipIf(!HAS_LATEX)("pdflatex sets the steps of", () => {
  test.each(Object.entries(MODELS))("%s", (_, [problem, options]) => {
    const { steps } = solveByTableau(problem, { ...options, steps: true });
    expectToCompile(formatSteps(steps, { format: "latex" }));
  });
});

describe.skipIf(!HAS_LATEX).each(["branch-and-bound", "gomory"])("pdflatex sets %s on", (method) => {
  const { variables, ...hostile } = modelOver(HOSTILE, 3, 1);
  const whole = (isInteger) => ({
    ...hostile,
    variables: variables.map((each, j) => ({ ...each, integer: isInteger(j) })),
  });
  test.each([
    ["hostile names", whole(() => true), "paper"],
    ["a mixed model", whole((j) => j > 0), "cj-zj"],
    ["a deep tree", "min x; 2x - 2y = 1; int x, y", "dictionary"],
    ["cuts without end", "max t; t <= x; t <= y; x + y + t <= 2; int x, y", "z-row"],
  ])("%s", (_, model, layout) => {
    expectToCompile(
      formatResult(solve(model, { method, layout, steps: true, maxPivots: 40 }), { format: "latex" }),
    );
  });
});

describe.skipIf(!HAS_LATEX).each(["z-row", "cj-zj", "dictionary"])(
  "pdflatex sets in the %s layout",
  (layout) => {
    const models = Object.entries(MODELS).filter(([name]) => name !== "a long trace");
    test.each(models)("%s", (_, [problem, options]) => {
      const named = { ...problem, objective: { ...problem.objective, name: "$cost_%" } };
      const result = solve(named, { ...options, layout, steps: true });
      expectToCompile(formatSteps(result.steps, { format: "latex" }));
    });
  },
);

describe.skipIf(!HAS_LATEX)("pdflatex sets the analysis of", () => {
  test.each([
    ["hostile names", modelOver(HOSTILE, 13, 1)],
    ["many long numbers", modelOver(numbered(45), 40, 7)],
  ])("%s", (_, problem) => {
    const cap = { terms: problem.objective.terms, upper: solve(problem).objective.sub(1) };
    const infeasible = { ...problem, constraints: [...problem.constraints, cap] };
    const unbounded = { ...problem, objective: { ...problem.objective, sense: "max" } };
    for (const model of [problem, infeasible, unbounded]) {
      const result = solve(model, { sensitivity: true, conflict: true });
      expectToCompile(formatResult(result, { format: "latex" }));
    }
  });
});
