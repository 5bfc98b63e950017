// A lower limit above the upper one makes a model infeasible, but some formats have no way to state it.
// There the upper limit becomes a constraint of its own. Both functions change the problem in place.
import { compare } from "../exact-number.ts";
import type { ParsedConstraint, ParsedProblem, ParsedVariable } from "../parsed-problem.ts";
import { quote } from "../reading/source.ts";
import { Namespace } from "./names.ts";

export function splitCrossedRows(problem: ParsedProblem, warn: (message: string) => void): void {
  split(problem, problem.constraints, warn);
}

export function splitCrossedBounds(problem: ParsedProblem, warn: (message: string) => void): void {
  split(problem, problem.variables, warn);
}

function split(
  { constraints }: ParsedProblem,
  items: readonly (ParsedConstraint | ParsedVariable)[],
  warn: (message: string) => void,
): void {
  const crossed = items.filter(
    ({ lower, upper }) => lower !== null && upper !== null && compare(lower, upper) > 0,
  );
  if (crossed.length === 0) return;
  const names = new Namespace(constraints.map(({ name }) => name));
  for (const item of crossed) {
    const name = names.claim(`${item.name}_upper`);
    const terms: ParsedConstraint["terms"] = "terms" in item ? structuredClone(item.terms) : [[item.name, 1]];
    constraints.push({ name, terms, lower: null, upper: item.upper });
    item.upper = null;
    warn(
      `The limits of ${quote(item.name)} are crossed, so the upper one is written as the constraint ${quote(name)}.`,
    );
  }
}
