import type { Constraint, Diagnostic, Objective, Problem, Variable } from "@pivotkit/core";
import type { ExactNumber } from "./exact-number.ts";

/** A variable's name and its coefficient. */
export type ParsedTerm = [name: string, coefficient: ExactNumber];

/** An {@link Objective} as `parse` returns it. */
export interface ParsedObjective extends Objective {
  /** The cost of each variable that the objective names. */
  terms: ParsedTerm[];
  /** Added to the objective's value. */
  constant: ExactNumber;
}

/** A {@link Constraint} as `parse` returns it: named, with `null` for a side that does not apply. */
export interface ParsedConstraint extends Omit<Constraint, "equal"> {
  /** Its label, or else `c1`, `c2`, … */
  name: string;
  /** The left-hand side. */
  terms: ParsedTerm[];
  /** The least value allowed. */
  lower: ExactNumber | null;
  /** The greatest value allowed. */
  upper: ExactNumber | null;
}

/** A {@link Variable} as `parse` returns it, with `null` for a bound that does not apply. */
export interface ParsedVariable extends Variable {
  /** The least value allowed. */
  lower: ExactNumber | null;
  /** The greatest value allowed. */
  upper: ExactNumber | null;
  /** Whether the model declares it an integer. */
  integer: boolean;
}

/** A {@link Problem} with every default filled in. It survives `JSON.stringify` and `structuredClone`. */
export interface ParsedProblem extends Problem {
  /** Absent if the model only asks whether its constraints can be met. */
  objective?: ParsedObjective;
  /** The rows, in the order of the text. */
  constraints: ParsedConstraint[];
  /** Every variable, in column order. */
  variables: ParsedVariable[];
  /** What the reader had to assume. */
  warnings: Diagnostic[];
}

/** A variable with the default bounds, `≥ 0`. */
export function newVariable(name: string): ParsedVariable {
  return { name, lower: 0, upper: null, integer: false };
}
