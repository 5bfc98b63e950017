import type { ByName, OptimalResult, Problem, Sensitivity } from "@pivotkit/core";
import { indexProblem, type Run } from "@pivotkit/core/engine";
import { unlessCutShort } from "../auxiliary.ts";
import { Entries } from "./entries.ts";
import { readOptimum } from "./optimum.ts";
import { findOtherOptimum } from "./other-optimum.ts";
import { range } from "./ranging.ts";

/**
 * The sensitivity report of a proved optimum.
 * @throws LimitReached if a limit comes before the ranges are known.
 */
export function findSensitivity(problem: Problem, result: OptimalResult, run: Run): Sensitivity {
  const indexed = indexProblem(problem);
  const { variableNames, constraintNames } = indexed;
  const optimum = readOptimum(indexed, result, run);
  const ranging = range(optimum, variableNames.length);
  const entries = new Entries(indexed, result, optimum.standings, ranging);
  const ranges = {
    constraints: byName(constraintNames, (i) => entries.constraint(i), run),
    bounds: byName(variableNames, (j) => entries.bounds(j), run),
    variables: byName(variableNames, (j) => entries.variable(j), run),
    degenerate: ranging.degenerate,
    dependentEquations: ranging.dependentEquations,
  };
  const uniqueness = unlessCutShort(run, "Whether other optima exist is not decided.", () => {
    const alternative = findOtherOptimum(indexed, result, optimum.standings, run);
    return alternative ? { unique: false, alternative } : { unique: true };
  });
  return { ...ranges, unique: null, ...uniqueness };
}

function byName<T>(names: string[], entryAt: (position: number) => T | undefined, run: Run): ByName<T> {
  return Object.fromEntries(
    names.flatMap((name, position) => {
      run.check();
      const entry = entryAt(position);
      return entry === undefined ? [] : [[name, entry]];
    }),
  );
}
