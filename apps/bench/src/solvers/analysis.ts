// An exact solve and its explanation, timed together. An explanation that is missing or cut short is no answer.
import { analyze } from "@pivotkit/analysis";
import { type Result, solve } from "pivotkit";
import { loadProblem } from "../models/model.ts";
import { describeResult } from "./pivotkit.ts";
import { type Solver, timed } from "./solver.ts";

export const solver: Solver = async (model) => {
  const problem = await loadProblem(model);
  return () =>
    timed(
      () => analyze(problem, solve(problem, { relax: true }), { sensitivity: true, conflict: true }),
      (result) =>
        isExplained(result) ? { ...describeResult(result), iterations: undefined } : { status: "limit" },
    );
};

function isExplained(result: Result): boolean {
  if (result.status === "optimal") return result.sensitivity !== undefined;
  return result.status === "infeasible" && result.conflict?.minimal === true;
}
