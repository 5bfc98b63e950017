import type { Problem } from "@pivotkit/core";
import { describe, expect, test, vi } from "vitest";
import { generatedModel, loadProblem } from "../models/model.ts";
import { loadSolver } from "./registry.ts";

vi.mock("../models/model.ts", { spy: true });

/** Every kind of bound and side. By hand: a = 4, b = −1, c = −3, d = 2, e = 1, so 12 − 2 + 3 − 2 + 1 + 10. */
const EVERY_KIND: Problem = {
  variables: [
    { name: "a", lower: 1, upper: 4 },
    { name: "b", lower: null, upper: -1 },
    { name: "c", lower: null },
    { name: "d", lower: -5 },
    { name: "e", lower: 1, upper: 1 },
  ],
  objective: { sense: "max", terms: { a: 3, b: 2, c: -1, d: -1, e: 1 }, constant: 10 },
  constraints: [
    { terms: { a: 1, c: 1 }, lower: 1, upper: 6 },
    { terms: { d: 1, e: 1 }, equal: 3 },
    { terms: { a: 1, b: 1 }, upper: 9 },
  ],
};

async function solveOnce(name: string, model = generatedModel("square", 1)) {
  return (await (await loadSolver(name))(model))();
}

describe.each([
  "pivotkit",
  "pivotkit-exact",
  "pivotkit-principal-row",
  "highs",
  "highs-primal",
  "glpk.js",
  "yalps",
  "javascript-lp-solver",
])("%s", (name) => {
  test("is given the model faithfully", async () => {
    vi.mocked(loadProblem).mockResolvedValueOnce(EVERY_KIND);
    expect(await solveOnce(name)).toMatchObject({ status: "optimal", objective: expect.closeTo(22, 6) });
  });
});

// The relaxation gives 21 at (3, 1.5), and the best whole point is (4, 0).
const WHOLE: Problem = {
  variables: ["x", "y"].map((name) => ({ name, integer: true })),
  objective: { sense: "max", terms: { x: 5, y: 4 } },
  constraints: [
    { terms: { x: 6, y: 4 }, upper: 24 },
    { terms: { x: 1, y: 2 }, upper: 6 },
  ],
};

test.each(["highs", "glpk.js", "yalps"])("%s keeps the integers only in a search", async (name) => {
  const objective = async (search?) => {
    vi.mocked(loadProblem).mockResolvedValueOnce(WHOLE);
    return (await (await loadSolver(name))(generatedModel("square", 1), search))().objective;
  };
  expect(await objective({ limitSeconds: 60 })).toBeCloseTo(20);
  expect(await objective()).toBeCloseTo(21);
});

test("the baseline makes the tableau's pivots", async () => {
  const model = generatedModel("wide", 12);
  const { exactObjective, iterations } = await solveOnce("pivotkit-pivots", model);
  expect(await solveOnce("fraction-per-cell", model)).toMatchObject({ exactObjective, iterations });
});

test.each(["transport", "planning", "network"] as const)(
  "a %s model has its size and an optimum",
  async (family) => {
    const model = generatedModel(family, 5000);
    const { constraints = [] } = await loadProblem(model);
    const nonzeros = constraints.flatMap(({ terms }) => Object.keys(terms)).length;
    expect(nonzeros / 5000).toBeCloseTo(1, 1);
    expect(await solveOnce("highs", model)).toMatchObject({ status: "optimal" });
  },
);
