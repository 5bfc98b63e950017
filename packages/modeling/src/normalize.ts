import type { Problem } from "@pivotkit/core";
import { type ExactList, indexProblem, NameTable } from "@pivotkit/core/engine";
import type { ExactNumber } from "./exact-number.ts";
import type { ParsedConstraint, ParsedProblem, ParsedTerm, ParsedVariable } from "./parsed-problem.ts";

/**
 * Any problem in the form that `parse` returns, with repeated terms added up. The objective's terms are
 * those that are not zero, in column order. Source ranges and warnings are left out.
 * @throws ModelError if the problem is malformed.
 */
export function normalize(problem: Problem): ParsedProblem {
  const indexed = indexProblem(problem, new NameTable());
  const { variableNames, rowStart, entryColumn, entries } = indexed;
  const integers = new Set(indexed.integers);
  const variables = variableNames.map((name, j): ParsedVariable => ({
    name,
    lower: limitAt(indexed.lower, j),
    upper: limitAt(indexed.upper, j),
    integer: integers.has(j),
  }));
  const constraints = indexed.constraintNames.map((name, i): ParsedConstraint => {
    const terms: ParsedTerm[] = [];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      terms.push([variableNames[entryColumn[k]], numberAt(entries, k)]);
    return { name, terms, lower: limitAt(indexed.rowLower, i), upper: limitAt(indexed.rowUpper, i) };
  });
  const costs = variableNames.map((name, j): ParsedTerm => [name, numberAt(indexed.cost, j)]);
  const objective = problem.objective && {
    sense: indexed.sense,
    terms: costs.filter(([, cost]) => cost !== 0),
    constant: numberAt(indexed.constant, 0),
    ...nameOf(problem.objective),
  };
  return { ...nameOf(problem), ...(objective && { objective }), constraints, variables, warnings: [] };
}

function nameOf({ name }: { name?: unknown }): { name?: string } {
  return typeof name === "string" && name !== "" ? { name } : {};
}

function numberAt(list: ExactList, index: number): ExactNumber {
  return list.rationals?.get(index)?.toString() ?? list.doubles[index] + 0;
}

function limitAt(list: ExactList, index: number): ExactNumber | null {
  return Number.isFinite(list.doubles[index]) ? numberAt(list, index) : null;
}
