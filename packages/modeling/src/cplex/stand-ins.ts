// GLPK reads neither a range nor a constant in the objective, so files carry them as stand-in variables:
// `row - ~r_1 = 2` with `0 <= ~r_1 <= 4`, as GLPK itself writes a range, and `+ 10 ~constant` fixed at 1.
import { add, multiply } from "../exact-number.ts";
import type { ParsedProblem } from "../parsed-problem.ts";

export const RANGE_PREFIX = "~r_";
export const CONSTANT_NAME = "~constant";

/** Turns stand-in variables back into the ranges and the constant that they stand for. */
export function foldStandIns(problem: ParsedProblem): void {
  const standIns = new Map(
    problem.variables
      .filter(({ name, integer }) => !integer && (name === CONSTANT_NAME || name.startsWith(RANGE_PREFIX)))
      .map((variable) => [variable.name, { variable, uses: 0 }]),
  );
  if (standIns.size === 0) return;
  const { objective, constraints } = problem;
  for (const { terms } of objective ? [objective, ...constraints] : constraints) {
    for (const [name] of terms) {
      const standIn = standIns.get(name);
      if (standIn) standIn.uses++;
    }
  }
  const folded = new Set<string>();
  for (const constraint of constraints) {
    const [name, coefficient] = constraint.terms.at(-1) ?? [""];
    const standIn = standIns.get(name);
    const side = constraint.lower;
    if (standIn?.uses !== 1 || coefficient !== -1 || side === null || side !== constraint.upper) continue;
    const { lower, upper } = standIn.variable;
    constraint.terms.pop();
    constraint.lower = lower === null ? null : add(side, lower);
    constraint.upper = upper === null ? null : add(side, upper);
    folded.add(name);
  }
  const constant = standIns.get(CONSTANT_NAME);
  const term = objective?.terms.at(-1);
  if (objective && term?.[0] === CONSTANT_NAME && constant?.uses === 1) {
    const { lower, upper } = constant.variable;
    if (lower !== null && lower === upper) {
      objective.terms.pop();
      objective.constant = add(objective.constant, multiply(term[1], lower));
      folded.add(CONSTANT_NAME);
    }
  }
  problem.variables = problem.variables.filter(({ name }) => !folded.has(name));
}
