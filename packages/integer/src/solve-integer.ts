import { type Problem, type Rational, type Result, toRational } from "@pivotkit/core";
import { findFaults, indexProblem, LimitReached, Run } from "@pivotkit/core/engine";
import { describeDiagnostic, limitResult, runIndexed, warnOfLookAlikes } from "@pivotkit/core/internal";
import { requireDoubles } from "@pivotkit/sparse/internal";
import { type Amount, answerOfLp, type Task } from "./completion.ts";
import { Finder } from "./finder.ts";
import { toMip } from "./from-problem.ts";
import type { Mip } from "./model.ts";
import { checkSearchOptions, checkWarmStart, type IntegerOptions, refuseLinearOptions } from "./options.ts";
import { UnboundedRelaxation } from "./proof/setbacks.ts";
import { withProof } from "./proof/with-proof.ts";
import { ruleNames } from "./rules/follow-rules.ts";
import { Job } from "./search/job.ts";

/**
 * Solves a problem with integer variables by branch-and-cut. The point is exact, and verified against the problem.
 * @throws ModelError for a malformed problem, OptionError for a bad option, RuleError for a faulty rule.
 */
export function solveInteger(
  problem: Problem,
  options?: IntegerOptions & { exact?: true | undefined },
): Result;
/** Solves a problem with integer variables in floating point alone. */
export function solveInteger(problem: Problem, options: IntegerOptions & { exact: false }): Result<number>;
/** Solves a problem with integer variables exactly or in floating point, as `exact` says. */
export function solveInteger(problem: Problem, options?: IntegerOptions): Result | Result<number>;
export function solveInteger(problem: Problem, options: IntegerOptions = {}): Result<Rational | number> {
  checkSearchOptions(options);
  const run = new Run(options, "sparse", "dual");
  refuseLinearOptions(options);
  checkWarmStart(options.warmStart);
  run.stats.rules = ruleNames(options.rule);
  run.stats.search = { nodes: 0, cuts: 0, restarts: 0 };
  for (const warning of problem?.warnings ?? []) run.warnings.push(describeDiagnostic(warning));
  let result: Result<Amount>;
  try {
    const indexed = indexProblem(problem, undefined, () => run.check());
    warnOfLookAlikes(problem, indexed, run);
    result = solveTask({ problem, indexed, run, isExact: options.exact !== false }, options);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    result = limitResult(error.limit, error.message, run);
  }
  run.stats.solveMs = run.elapsedMs();
  return result;
}

function solveTask(task: Task, options: IntegerOptions): Result<Amount> {
  if (!task.isExact) requireDoubles(task.indexed);
  const mip = toMip(task.indexed);
  if (isCrossed(mip)) return withProof(infeasible(task), task, new Job(mip, task.run, {}), options);
  try {
    return searchAndProve(task, mip, options);
  } catch (error) {
    if (!(error instanceof UnboundedRelaxation)) throw error;
    return unboundedOrInfeasible(task, mip, options);
  }
}

function searchAndProve(task: Task, mip: Mip, options: IntegerOptions): Result<Amount> {
  const finder = new Finder(task, mip, options);
  try {
    const outcome = finder.search();
    if (outcome === "unbounded") return unboundedOrInfeasible(task, mip, options);
    const best = finder.best();
    const result = best ? { ...best, ...finder.standing(best.objective) } : infeasible(task);
    return outcome === "done" || (best && finder.job.bound >= finder.job.incumbent.objective)
      ? withProof(result, task, finder.job, options)
      : result;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const rescued = error.limit === "numerical" ? rescue(task, finder, options) : undefined;
    task.run.relent();
    return rescued ?? finder.stopped(error);
  }
}

/** Where floating point has failed the search, the proof may still get through, since it can solve an LP exactly. */
function rescue(task: Task, finder: Finder, options: IntegerOptions): Result<Amount> | undefined {
  const { warnings } = task.run;
  const { length } = warnings;
  const result = withProof(finder.best() ?? noIntegerPoint(task), task, finder.job, options);
  if (result.exact) return result;
  warnings.length = length;
  return undefined;
}

function isCrossed({ lower, upper, rows }: Mip): boolean {
  return lower.some((bound, j) => bound > upper[j]) || rows.some((row) => row.lower > row.upper);
}

/** The relaxation's own result, verified if it is exact. */
function relaxation(task: Task): Result<Amount> {
  const lp = { ...task.indexed, integers: [] };
  const verifier: typeof findFaults = (problem, result, check) =>
    findFaults(problem, { ...(result as Result), relaxed: true }, check);
  const checks = { index: () => lp, verifier: task.isExact ? verifier : undefined };
  const result = runIndexed({ ...task.problem, warnings: undefined }, task.run, checks, () =>
    answerOfLp(task, lp),
  );
  if (result.status === "limit") throw new LimitReached(result.limit, result.message);
  return result;
}

/** The search has found no point. If the relaxation has none either, that is the plainest proof. */
export function infeasible(task: Task): Result<Amount> {
  const result = relaxation(task);
  return result.status === "infeasible" ? result : noIntegerPoint(task);
}

function noIntegerPoint({ run: { stats, warnings } }: Task): Result<Amount> {
  return { version: 1, status: "infeasible", exact: false, certificate: { farkas: {} }, stats, warnings };
}

/** With rational data, a model whose relaxation is unbounded is unbounded too, as soon as it has one point. */
function unboundedOrInfeasible(task: Task, mip: Mip, options: IntegerOptions): Result<Amount> {
  const result = relaxation(task);
  if (result.status === "infeasible") return withProof(result, task, new Job(mip, task.run, {}), options);
  if (result.status !== "unbounded") {
    throw new LimitReached(
      "numerical",
      "Floating point cannot tell whether this model is bounded. Give its variables bounds.",
    );
  }
  const anyPoint = withoutObjective(task);
  const finder = new Finder(anyPoint, { ...mip, cost: anyPoint.indexed.cost.doubles, offset: 0 }, options);
  finder.job.incumbent.onImprove = task.run.searchProgress = undefined;
  finder.search();
  const found = finder.best() ?? withProof(infeasible(task), anyPoint, finder.job, options);
  if (found.status !== "optimal") return found;
  return { ...result, certificate: { point: found.values, ray: wholeRay(result.certificate.ray) } };
}

/** The task of finding any point at all. */
export function withoutObjective(task: Task): Task {
  const { sense, variableNames } = task.indexed;
  const cost = { doubles: variableNames.map(() => 0), rationals: undefined };
  const constant = { doubles: [0], rationals: undefined };
  const objective = { sense, terms: variableNames.map((name) => [name, 0] as const) };
  return { ...task, problem: { ...task.problem, objective }, indexed: { ...task.indexed, cost, constant } };
}

/** An exact ray is stretched to whole numbers, so that each step along it lands on an integer point. */
export function wholeRay(ray: Record<string, Amount>): Record<string, Amount> {
  const entries = Object.entries(ray);
  let factor = 1n;
  for (const [, value] of entries) if (typeof value !== "number") factor *= value.mul(factor).d;
  return Object.fromEntries(
    entries.map(([name, value]) => [name, typeof value === "number" ? value : toRational(value.mul(factor))]),
  );
}
