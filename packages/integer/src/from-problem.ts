// The user's model in the search's form.
import { exactAt, type ExactList, type IndexedProblem } from "@pivotkit/core/engine";
import type { Mip, Row } from "./model.ts";
import { doubles, flags, newRow, places } from "./uniform.ts";

export function toMip(problem: IndexedProblem): Mip {
  const { rowStart, entryColumn, entries, rowLower, rowUpper, cost, lower, upper } = problem;
  const sign = problem.sense === "max" ? -1 : 1;
  const isInteger = cost.doubles.map(() => false);
  for (const j of problem.integers) isInteger[j] = true;
  const rows = problem.constraintNames.map((_, i): Row => {
    const index: number[] = [];
    const value: number[] = [];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (entries.doubles[k] === 0) continue;
      index.push(entryColumn[k]);
      value.push(entries.doubles[k]);
    }
    return newRow(index, value, rowLower.doubles[i], rowUpper.doubles[i]);
  });
  return {
    cost: doubles(cost.doubles.map((entry) => sign * entry + 0)),
    offset: sign * problem.constant.doubles[0],
    lower: doubles(lower.doubles.map((bound, j) => (isInteger[j] ? rounded(lower, j, "ceil") : bound))),
    upper: doubles(upper.doubles.map((bound, j) => (isInteger[j] ? rounded(upper, j, "floor") : bound))),
    isInteger: flags(isInteger),
    rows,
    origin: places(cost.doubles.map((_, j) => j)),
    grid: undefined,
  };
}

/** A bound a hair from a whole number may have that very number as its double. */
function rounded(bounds: ExactList, j: number, way: "ceil" | "floor"): number {
  return bounds.rationals?.has(j) ? exactAt(bounds, j)[way]().valueOf() : Math[way](bounds.doubles[j]) + 0;
}
