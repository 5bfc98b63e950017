import type { Constraint, Diagnostic, Objective, Problem, Variable } from "@pivotkit/core";
import type { ExactNumber } from "./exact-number.ts";

/** A variable's name and its coefficient. */
export type ParsedTerm = [name: string, coefficient: ExactNumber];

/** An {@link Objective} as `parse` returns it. */
export interface ParsedObjective extends Objective {
  terms: ParsedTerm[];
  constant: ExactNumber;
}

/** A {@link Constraint} as `parse` returns it: named, with `null` for a side that does not apply. */
export interface ParsedConstraint extends Omit<Constraint, "equal"> {
  name: string;
  terms: ParsedTerm[];
  lower: ExactNumber | null;
  upper: ExactNumber | null;
}

/** A {@link Variable} as `parse` returns it, with `null` for a bound that does not apply. */
export interface ParsedVariable extends Variable {
  lower: ExactNumber | null;
  upper: ExactNumber | null;
  integer: boolean;
}

/** A {@link Problem} with every default filled in. It survives `JSON.stringify` and `structuredClone`. */
export interface ParsedProblem extends Problem {
  objective?: ParsedObjective;
  constraints: ParsedConstraint[];
  /** Every variable, in column order. */
  variables: ParsedVariable[];
  warnings: Diagnostic[];
}

/** A variable with the default bounds, `≥ 0`. */
export function newVariable(name: string): ParsedVariable {
  return { name, lower: 0, upper: null, integer: false };
}
