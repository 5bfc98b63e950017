import {
  type EngineOptions,
  findFaults,
  indexProblem,
  type InfeasibleResult,
  LimitReached,
  OptionError,
  type OptimalResult,
  type Problem,
  type Rational,
  type Result,
  type Run,
} from "@pivotkit/core";
import { continueRun, solveWithin, unlessCutShort } from "./auxiliary.ts";
import { findConflict } from "./conflict/conflict.ts";
import { inDoubles } from "./doubles.ts";
import { findSensitivity } from "./sensitivity/sensitivity.ts";

/** What to explain, and within what limits. The clock goes on from the result's `stats.solveMs`. */
export interface AnalysisOptions extends Pick<EngineOptions, "timeLimit" | "onProgress"> {
  /** Give an optimal result `sensitivity`: the ranges over which its prices and its solution hold. */
  sensitivity?: boolean;
  /** Give an infeasible result `conflict`: constraints that cannot hold together, none of them needless. */
  conflict?: boolean;
}

type Explainable<N> = OptimalResult<N> | InfeasibleResult<N>;

/**
 * A copy of a result with `sensitivity` or `conflict` added; the result itself if neither is asked for and
 * applies. Both are worked out exactly, and rounded at the end for a floating-point result. A limit leaves the
 * answer standing, and a warning says what it cut short.
 * @throws OptionError if an exact result is not a result of this problem.
 */
export function analyze<R extends Result<Rational | number>>(
  problem: Problem,
  result: R,
  options: AnalysisOptions,
): R;
export function analyze(
  problem: Problem,
  result: Result<Rational | number>,
  options: AnalysisOptions,
): Result<Rational | number> {
  if (!isWanted(result, options)) return result;
  const run = continueRun(result.stats, options);
  const loss = `There is no ${result.status === "optimal" ? "sensitivity report" : "conflict"}.`;
  const findings = unlessCutShort(run, loss, () =>
    result.exact ? explainExact(problem, result, run) : explainFloat(problem, result, run),
  );
  return { ...result, ...findings, warnings: [...result.warnings, ...run.warnings] };
}

function isWanted<N>(
  result: Result<N>,
  { sensitivity, conflict }: AnalysisOptions,
): result is Explainable<N> {
  return Boolean(result.status === "optimal" ? sensitivity : result.status === "infeasible" && conflict);
}

function explain(problem: Problem, result: Explainable<Rational>, run: Run): object {
  return result.status === "optimal"
    ? { sensitivity: findSensitivity(problem, result, run) }
    : { conflict: findConflict(problem, result, run) };
}

function explainExact(problem: Problem, result: Explainable<Rational | number>, run: Run): object {
  // Called only to refuse a malformed problem in the same words as a solve does.
  indexProblem(problem);
  const [fault] = findFaults(problem, result, () => run.check());
  if (fault !== undefined) throw new OptionError(`The result does not belong to this problem. ${fault}`);
  return explain(problem, result as Explainable<Rational>, run);
}

function explainFloat(problem: Problem, result: Explainable<Rational | number>, run: Run): object {
  const proved = solveWithin(run, problem, { warmStart: result.basis });
  if (proved.status === "unbounded" || proved.status !== result.status) {
    const truth = proved.status === "optimal" ? "has an optimum" : `is ${proved.status}`;
    throw new LimitReached("numerical", `In exact arithmetic the model ${truth}: floating point was misled.`);
  }
  if (proved.status === "optimal" && !haveSameBasis(proved, result as OptimalResult<number>)) {
    run.warnings.push(
      "The floating-point basis is not exactly optimal. The sensitivity report is for one that is, so its " +
        "values and prices may differ from the result's.",
    );
  }
  return inDoubles(explain(problem, proved, run)) as object;
}

function haveSameBasis(a: OptimalResult<unknown>, b: OptimalResult<unknown>): boolean {
  const members = ({ basis: { variables, constraints } }: OptimalResult<unknown>): string =>
    JSON.stringify([variables.basic, [...constraints.lower, ...constraints.upper].sort()]);
  return members(a) === members(b);
}
