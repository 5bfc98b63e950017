// The linear-programming dual. Each finite side of a constraint gets a price, whose sign follows the
// textbook table; a bound of 0 only sets the direction of its variable's dual constraint, and any other
// bound is priced like a constraint. A price is the change in the objective per unit of its side.
import type { Problem } from "@pivotkit/core";
import type { ExactNumber } from "./exact-number.ts";
import { normalize } from "./normalize.ts";
import type { ParsedConstraint, ParsedProblem, ParsedTerm, ParsedVariable } from "./parsed-problem.ts";
import { Namespace } from "./writing/names.ts";

type Side = "lower" | "upper" | "equal";

/**
 * The dual of a problem, which has the same optimal value. Its variable `y_wood` is the price of the
 * constraint `wood`, and `y_x_upper` that of the upper bound of `x`; its constraints are named after the
 * primal's variables. For an integer model it is the dual of the relaxation, with a warning.
 * @throws ModelError if the problem is malformed.
 */
export function dual(problem: Problem): ParsedProblem {
  const primal = normalize(problem);
  const isMin = primal.objective?.sense !== "max";
  const costs = new Map(primal.objective?.terms);
  const rows = new Map(primal.variables.map((variable) => [variable.name, rowOf(variable, costs, isMin)]));
  const names = new Namespace();
  const variables: ParsedVariable[] = [];
  const terms: ParsedTerm[] = [];

  const addPrice = (wanted: string, side: Side, value: ExactNumber, row: readonly ParsedTerm[]): void => {
    const name = names.claim(`y_${wanted}`);
    const isNonnegative = (side === "lower") === isMin;
    const [lower, upper] = side === "equal" ? [null, null] : isNonnegative ? [0, null] : [null, 0];
    variables.push({ name, lower, upper, integer: false });
    if (value !== 0) terms.push([name, value]);
    for (const [column, coefficient] of row) {
      if (coefficient !== 0) rows.get(column)?.terms.push([name, coefficient]);
    }
  };
  for (const constraint of primal.constraints) {
    const sides = sidesOf(constraint);
    for (const [side, value] of sides) {
      addPrice(
        sides.length > 1 ? `${constraint.name}_${side}` : constraint.name,
        side,
        value,
        constraint.terms,
      );
    }
  }
  for (const variable of primal.variables) {
    for (const [side, value] of sidesOf(variable)) {
      if (side === signSide(variable)) continue;
      addPrice(`${variable.name}_${side === "equal" ? "fixed" : side}`, side, value, [[variable.name, 1]]);
    }
  }

  const message = "The model has integer variables; this is the dual of its relaxation.";
  return {
    ...(primal.name && { name: `Dual of ${primal.name}` }),
    objective: { sense: isMin ? "max" : "min", terms, constant: primal.objective?.constant ?? 0 },
    constraints: [...rows.values()],
    variables,
    warnings: primal.variables.some(({ integer }) => integer) ? [{ severity: "warning", message }] : [],
  };
}

function sidesOf({ lower, upper }: ParsedConstraint | ParsedVariable): [Side, ExactNumber][] {
  if (lower !== null && lower === upper) return [["equal", lower]];
  const sides: [Side, ExactNumber][] = [];
  if (lower !== null) sides.push(["lower", lower]);
  if (upper !== null) sides.push(["upper", upper]);
  return sides;
}

/** The bound of 0 that gives a variable its sign, if it has one. */
function signSide({ lower, upper }: ParsedVariable): Side | undefined {
  if (lower === upper) return undefined;
  if (lower === 0) return "lower";
  return upper === 0 ? "upper" : undefined;
}

/** A variable's constraint in the dual, without its terms. */
function rowOf(
  variable: ParsedVariable,
  costs: ReadonlyMap<string, ExactNumber>,
  isMin: boolean,
): ParsedConstraint {
  const { name } = variable;
  const cost = costs.get(name) ?? 0;
  const side = signSide(variable);
  if (side === undefined) return { name, terms: [], lower: cost, upper: cost };
  const isAtMost = (side === "lower") === isMin;
  return { name, terms: [], lower: isAtMost ? null : cost, upper: isAtMost ? cost : null };
}
