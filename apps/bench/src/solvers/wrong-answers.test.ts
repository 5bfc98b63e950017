// Small models that floating-point solvers get wrong at their defaults. The right answers come from no solver.
import loadHighs from "highs";
import { parse, solve } from "pivotkit";
import { write } from "pivotkit/output";
import { expect, test, vi } from "vitest";
import { generatedModel, loadProblem } from "../models/model.ts";
import { loadSolver } from "./registry.ts";

vi.mock("../models/model.ts", { spy: true });

const highs = await loadHighs();

const PEERS = {
  highs: async (problem) => highs.solve(write(problem, { format: "cplex" }).text).ObjectiveValue,
  "glpk.js": async (problem) => {
    vi.mocked(loadProblem).mockResolvedValueOnce(problem);
    const solver = await loadSolver("glpk.js");
    return (await (await solver(generatedModel("square", 1), { limitSeconds: 10 }))()).objective;
  },
};

test.each([
  // No two items fit.
  ["max 7a + 5b + 2c; 3000001a + 5000000b + 5000001c <= 6000000; int a, b, c", 7, ["highs", "glpk.js"]],
  ["max x + y; 0.5x + 0.5000001y <= 1; bin x, y", 1, ["highs", "glpk.js"]],
  // Making anything costs 5000, so all 100 are bought.
  ["min 5000 open + 2 make + 30 buy; make + buy >= 100; make <= 100000000 open; bin open", 3000, ["glpk.js"]],
  // Five items fit, and a + 4d is within the default gap of the best, 2a + 3d.
  ["max 10011a + 10013b + 10005c + 10008d; 24a + 26b + 22c + 20d <= 109; int a, b, c, d", 50046, ["highs"]],
  // y would have to be a multiple of ten million.
  ["min x; 10000000x - y = 0; 1 <= y <= 5; int x", undefined, ["glpk.js"]],
])("%s", async (model, optimum, mistaken) => {
  const problem = parse(model);
  const { exact, objective } = solve(problem);
  expect([exact, objective?.valueOf()]).toEqual([true, optimum]);
  for (const name of mistaken) {
    const answer = await PEERS[name](problem);
    if (optimum === undefined) expect(answer).toBe(0);
    else expect(Math.abs(answer - optimum)).toBeGreaterThan(0.5);
  }
});
