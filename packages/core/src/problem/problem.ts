import type { Diagnostic, SourceRange } from "../errors.ts";
import type { Numeric } from "../numbers/numeric.ts";
import type { Family } from "./family.ts";

/** Coefficients by variable name: `{ x: 2, y: 3 }`, a `Map`, or `[["x", 2], ["y", 3]]`, where repeats add up. */
export type Terms =
  Readonly<Record<string, Numeric>> | readonly (readonly [string, Numeric])[] | ReadonlyMap<string, Numeric>;

/** What to minimise or maximise. */
export interface Objective {
  /** The direction. */
  sense: "min" | "max";
  /** The cost of each variable. */
  terms: Terms;
  /** Added to the objective's value. Default 0. */
  constant?: Numeric | undefined;
  /** A label such as `z`. */
  name?: string | undefined;
}

/** `lower ≤ terms ≤ upper`. A side that is left out, `null` or infinite does not apply. */
export interface Constraint {
  /** Unique among the constraints. Default `c1`, `c2`, … by position, never a name already taken. */
  name?: string | undefined;
  /** The left-hand side. */
  terms: Terms;
  /** The least value allowed. */
  lower?: Numeric | null | undefined;
  /** The greatest value allowed. */
  upper?: Numeric | null | undefined;
  /** Short for the same `lower` and `upper`. */
  equal?: Numeric | undefined;
  /** Where a reader found the constraint. */
  source?: SourceRange | undefined;
  /** A reader added it to make the model linear. Reports for people leave it out. */
  helper?: boolean | undefined;
  /** A reader wrote a condition into it, with a big M that suits the bounds and constraints that it read. */
  bigM?: boolean | undefined;
}

/** A variable's bounds and kind. */
export interface Variable {
  /** Unique among the variables. */
  name: string;
  /** Default 0. `null` or `-Infinity` leaves the variable unbounded below. */
  lower?: Numeric | null | undefined;
  /** Default none, which `null` and `Infinity` also mean. */
  upper?: Numeric | null | undefined;
  /** The variable takes whole values only, unless the model is solved with the `relax` option. */
  integer?: boolean | undefined;
  /** An integer that is 0 or 1. `lower` and `upper` can only narrow that. */
  binary?: boolean | undefined;
  /** Where a reader found the lower bound, if the model states one. */
  lowerSource?: SourceRange | undefined;
  /** Where a reader found the upper bound, if the model states one. */
  upperSource?: SourceRange | undefined;
  /** A reader added it to make the model linear. Reports for people leave it out. */
  helper?: boolean | undefined;
}

/** A linear or integer program as plain data. No function of pivotkit changes it. */
export interface Problem {
  /** A title. */
  name?: string | undefined;
  /** Without one, the problem asks only whether the constraints can be met. */
  objective?: Objective | undefined;
  /** The rows of the model. */
  constraints?: readonly Constraint[] | undefined;
  /** Variables in column order. Those not listed follow by first appearance, and are `≥ 0`. */
  variables?: readonly Variable[] | undefined;
  /** The variables and constraints that the model declares with subscripts. */
  families?: readonly Family[] | undefined;
  /** What a reader had to assume. `solve` repeats these in its result. */
  warnings?: readonly Diagnostic[] | undefined;
}
