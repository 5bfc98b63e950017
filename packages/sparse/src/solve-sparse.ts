import {
  type EngineOptions,
  OptionError,
  type Problem,
  type Rational,
  type Result,
  type Rule,
} from "@pivotkit/core";
import { type IndexedProblem, NameTable, Run, runEngine } from "@pivotkit/core/engine";
import { resolvePivotRules } from "@pivotkit/core/internal";
import { answerExactly, answerInDoubles } from "./answer.ts";
import type { FloatSettings, SparseStart } from "./host/solve-float.ts";
import { isCostAware } from "./host/solve-host.ts";
import { basisFrom, basisOf, type WarmStart } from "./warm-start.ts";

/** From this many variables on, a NameTable is quicker than a Map. */
const MANY_VARIABLES = 5000;

/** The options of the sparse engine. */
export interface SparseOptions extends EngineOptions {
  /** `false` skips the exact proof: the result then holds doubles, and their residuals. Default `true`. */
  exact?: boolean | undefined;
  /** Whether to simplify the model first. Default `true`, unless a rule or a warm start is given or the model is tiny. */
  presolve?: boolean | undefined;
  /** An earlier result, or its `basis`, to start from. The model may have changed since. A result with no basis gives a cold start. */
  warmStart?: WarmStart | undefined;
}

/**
 * Solves a problem by the revised simplex method in floating point, then proves the answer in exact arithmetic.
 * @throws ModelError for a malformed problem, OptionError for a bad option, RuleError for a faulty rule.
 */
export function solveSparse(problem: Problem, options?: SparseOptions & { exact?: true }): Result;
/** Solves a problem in floating point alone. */
export function solveSparse(problem: Problem, options: SparseOptions & { exact: false }): Result<number>;
/** Solves a problem exactly or in floating point, as `exact` says. */
export function solveSparse(problem: Problem, options?: SparseOptions): Result | Result<number>;
export function solveSparse(problem: Problem, options: SparseOptions = {}): Result<Rational | number> {
  const { exact = true, relax, seed = 0, warmStart } = options;
  const rules = resolvePivotRules(options.rule);
  const run = new Run(options, "sparse", rules.length > 0 ? "principal-row" : "dual");
  const { start } = run.stats;
  if (start === "big-m") {
    throw new OptionError(
      "The big-m start runs on the tableau engine only. Use two-phase on the sparse engine.",
    );
  }
  if (warmStart && options.presolve) throw new OptionError("A warm start cannot be combined with presolve.");
  const basis = warmStart ? basisOf(warmStart) : undefined;
  const presolve = options.presolve ?? (rules.length === 0 && !basis);
  run.stats.rules = ruleNames(start, rules);

  const positions = isLarge(problem) ? new NameTable() : undefined;
  return runEngine<Rational | number>(problem, run, { relax, exact, positions }, (indexed) => {
    const settings: FloatSettings = {
      start,
      presolve,
      basis: basis && basisFrom(basis, indexed),
      guidance:
        rules.length > 0 ? { rules, seed, nameOf: (variable) => nameOf(indexed, variable) } : undefined,
    };
    if (exact) return answerExactly(indexed, run, settings);
    return answerInDoubles(indexed, run, settings, presolve && !options.presolve && start === "dual");
  });
}

/** A guess from the lists that have a length. The problem is not yet checked. */
function isLarge(problem: Problem): boolean {
  const terms = problem?.objective?.terms;
  return Math.max(problem?.variables?.length ?? 0, Array.isArray(terms) ? terms.length : 0) > MANY_VARIABLES;
}

/** The engine's own choices for the hooks that no rule has, then the rules. */
export function ruleNames(start: SparseStart, rules: readonly Rule[]): string[] {
  const names: string[] = [];
  if (start !== "two-phase" && !rules.some((rule) => rule.principalRow)) {
    names.push(start === "dual" ? "dual-steepest-edge" : "largest-b");
  }
  if (!rules.some((rule) => rule.entering)) names.push("projected-steepest-edge");
  if (!rules.some((rule) => rule.leaving) && !isCostAware(rules)) names.push("largest-pivot");
  for (const { name } of rules) names.push(name);
  return names;
}

function nameOf({ variableNames, constraintNames }: IndexedProblem, variable: number): string {
  return variableNames[variable] ?? `slack(${constraintNames[variable - variableNames.length]})`;
}
