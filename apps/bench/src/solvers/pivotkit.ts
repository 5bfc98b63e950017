// pivotkit through its public interface: the clock runs from a Problem to a result in the model's own names.
import { readFileSync } from "node:fs";
import { toRational } from "@pivotkit/core";
import { parse, type Rational, type Result, type Rule, solve, type SolveOptions } from "pivotkit";
import { loadProblem, modelFile } from "../models/model.ts";
import { type Attempt, type Solver, timed } from "./solver.ts";

/** Dantzig's rule as a user would write it. */
const mostNegative: Rule = {
  name: "most-negative",
  entering: (columns, view) =>
    columns.reduce((best, column) => (view.price(column) < view.price(best) ? column : best)),
};

export const float: Solver = solveWith({ exact: false });
export const exact: Solver = solveWith({});
export const principalRow: Solver = solveWith({ exact: false, start: "principal-row" });
export const tableau: Solver = solveWith({ engine: "tableau", start: "principal-row" });
export const builtInDantzig: Solver = solveWith({ exact: false, rule: "dantzig" });
export const userDantzig: Solver = solveWith({ exact: false, rule: mostNegative });

/** The tableau from its first pivot to the end of the solve, so without the building of the table. */
export const pivots: Solver = async (model) => {
  const problem = await loadProblem(model);
  return () => {
    let start: number | undefined;
    const stopwatch: Rule = { name: "stopwatch", onPivot: () => void (start ??= performance.now()) };
    const result = solve(problem, { engine: "tableau", rule: stopwatch });
    const ms = performance.now() - (start ?? NaN);
    return { ...describeResult(result), ms };
  };
};

export const read: Solver = async (model) => {
  const bytes = readFileSync(modelFile(model));
  return () =>
    timed(
      () => parse(bytes),
      ({ constraints }) => ({
        status: `${constraints.reduce((sum, { terms }) => sum + terms.length, 0)} nonzeros`,
      }),
    );
};

function solveWith(options: SolveOptions): Solver {
  const relaxed = { ...options, relax: true };
  return async (model, search) => {
    const problem = await loadProblem(model);
    // A result repeats the reader's remarks on the file, which say nothing about the answer.
    const describe = (result: Result<Rational | number>): Omit<Attempt, "ms"> => ({
      ...describeResult(result),
      warned: result.warnings.length > (problem.warnings?.length ?? 0),
    });
    if (!search) return () => timed(() => solve(problem, relaxed), describe);
    // Left to itself, a proof of an integer optimum would stop at its budget.
    const searching = { exact: true, ...options, timeLimit: search.limitSeconds };
    return () => timed(() => solve(problem, searching), describeSearch);
  };
}

export function describeSearch(result: Result<Rational | number>): Omit<Attempt, "ms"> {
  const outcome = { ...describeResult(result), nodes: result.stats.search?.nodes };
  if (result.status !== "limit" || result.limit !== "time") return outcome;
  const objective = result.best && Number(result.best.objective);
  return { ...outcome, status: "timeout", objective, gap: result.best && (result.gap ?? Infinity) };
}

/** Takes a result, or its JSON form, where exact numbers are strings. */
export function describeResult(result: Result<Rational | number | string>): Omit<Attempt, "ms"> {
  const { elimination, phase1, phase2 } = result.stats.pivots;
  const iterations = elimination + phase1 + phase2;
  if (result.status !== "optimal") return { status: result.status, iterations };
  if (typeof result.objective === "number")
    return { status: "optimal", objective: result.objective, iterations };
  const objective = toRational(result.objective);
  return {
    status: "optimal",
    objective: objective.valueOf(),
    exactObjective: objective.toFraction(),
    iterations,
  };
}
