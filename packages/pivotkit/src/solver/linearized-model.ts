// A reader makes `abs`, `max` and conditions linear for the model that it reads. A big M is as small as that model's
// bounds and constraints allow, and a `max` has only the half that they press against. So after a change, the rows
// may no longer say what the text did.
import { type Constraint, type Numeric, type Problem, toRational, type Variable } from "@pivotkit/core";
import { pairsOf } from "./term-list.ts";

export const OUTGROWN: string =
  "The model's conditions, abs, min and max were made linear when it was read, and may not suit its changes since. " +
  "This answer is that of the linear rows. Read the model again with the changes, or start from its widest bounds and sides.";

type Range = Pick<Constraint, "lower" | "upper" | "equal">;

export function isLinearized({ variables = [], constraints = [] }: Problem): boolean {
  return variables.some(({ helper }) => helper) || constraints.some(({ bigM }) => bigM);
}

/** The model as it was read. Each problem must be a `StatedModel`'s, where unchanged terms are the same array. */
export class LinearizedModel {
  readonly #variables: readonly Variable[];
  readonly #constraints: readonly Constraint[];
  readonly #hasBigM: boolean;
  /** The constraints that have a helper among their terms. */
  readonly #onHelpers: readonly Constraint[];

  constructor({ variables = [], constraints = [] }: Problem) {
    const helpers = new Set(variables.flatMap(({ name, helper }) => (helper ? [name] : [])));
    this.#variables = variables;
    this.#constraints = constraints;
    this.#hasBigM = constraints.some(({ bigM }) => bigM);
    this.#onHelpers = constraints.filter(({ terms }) => pairsOf(terms).some(([name]) => helpers.has(name)));
  }

  /** Whether the rows are sure to keep their meaning in the changed problem. */
  holdsFor({ variables = [], constraints = [] }: Problem): boolean {
    const rows = new Map(constraints.map((row) => [row.name, row]));
    if (this.#onHelpers.some((row) => hasNewSide(rows.get(row.name) ?? row, row))) return false;
    if (!this.#hasBigM) return true;
    const columns = new Map(variables.map((variable) => [variable.name, variable]));
    return (
      this.#variables.every((variable) => keepsBounds(columns.get(variable.name), variable)) &&
      this.#constraints.every((row) => keepsRow(rows.get(row.name), row))
    );
  }
}

function hasNewSide(now: Range, first: Range): boolean {
  const [after, before] = [sidesOf(now), sidesOf(first)];
  return after.some((side, k) => side !== undefined && before[k] === undefined);
}

function keepsBounds(now: Variable | undefined, first: Variable): boolean {
  return now !== undefined && isWithin({ lower: 0, ...now }, { lower: 0, ...first });
}

/** The side of a row with a big M has the M in it, so it cannot move either way. */
function keepsRow(now: Constraint | undefined, first: Constraint): boolean {
  return now?.terms === first.terms && isWithin(now, first) && (!first.bigM || isWithin(first, now));
}

function isWithin(inner: Range, outer: Range): boolean {
  const [lower, upper] = sidesOf(inner);
  const [least, most] = sidesOf(outer);
  return (
    (least === undefined || (lower !== undefined && isAtMost(least, lower))) &&
    (most === undefined || (upper !== undefined && isAtMost(upper, most)))
  );
}

function isAtMost(a: Numeric, b: Numeric): boolean {
  return a === b || toRational(a).lte(toRational(b));
}

function sidesOf({ equal, lower = equal, upper = equal }: Range): (Numeric | undefined)[] {
  return [lower, upper].map((side) =>
    side === null || side === Infinity || side === -Infinity ? undefined : side,
  );
}
