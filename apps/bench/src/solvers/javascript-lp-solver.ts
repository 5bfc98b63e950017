import lpSolver, { type SolveResult } from "javascript-lp-solver";
import { loadProblem } from "../models/model.ts";
import { COST, toNonnegativeForm } from "./nonnegative-form.ts";
import { type Solver, timed } from "./solver.ts";

export const solver: Solver = async (model) => {
  const { sense, constant, constraints, variables } = toNonnegativeForm(await loadProblem(model));
  const input = {
    optimize: COST,
    opType: sense,
    constraints: Object.fromEntries(constraints),
    variables: Object.fromEntries(variables.map(([name, column]) => [name, Object.fromEntries(column)])),
  };
  return () =>
    timed(
      () => lpSolver.Solve(input) as SolveResult,
      ({ feasible, bounded, result }) => {
        if (!feasible) return { status: "infeasible" };
        return bounded === false
          ? { status: "unbounded" }
          : { status: "optimal", objective: result + constant };
      },
    );
};
