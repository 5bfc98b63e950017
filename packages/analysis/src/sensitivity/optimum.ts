// An optimal result by position, with its basis factored. As in the sparse engine, the objective is taken as a
// minimum, and each constraint's activity is one more variable, numbered after the model's own.
import type { OptimalResult, Rational } from "@pivotkit/core";
import {
  type IndexedProblem,
  LimitReached,
  type Quotient,
  type Run,
  toQuotient,
} from "@pivotkit/core/engine";
import { factorBasis, type FactoredBasis, quotients } from "@pivotkit/sparse";
import { sidesOf } from "../lines.ts";
import type { Room } from "./ratio-test.ts";

/** Where one variable or activity stands at the optimum. */
export interface Standing {
  readonly value: Quotient;
  /** Its reduced cost in a minimum. An activity's is its constraint's dual. */
  readonly price: Quotient;
  /** How far it is from its bounds. */
  readonly slack: Room;
  readonly isBasic: boolean;
}

export interface Optimum {
  readonly standings: readonly Standing[];
  readonly basis: FactoredBasis;
}

/** @throws LimitReached unless the result's basis gives exactly the result's values and duals. */
export function readOptimum(indexed: IndexedProblem, result: OptimalResult, run: Run): Optimum {
  const { variableNames, constraintNames, sense } = indexed;
  const basis = factorBasis(indexed, result.basis, run);
  const values = basis.values();
  const prices = basis.reducedCosts();
  const agree = (own: Quotient, given: Rational): boolean => {
    run.check();
    return quotients.compare(own, toQuotient(given)) === 0;
  };
  const fits =
    variableNames.every((name, j) => agree(values[j], result.values[name])) &&
    constraintNames.every((name, i) => agree(prices[variableNames.length + i], result.duals[name]));
  if (!fits) throw new LimitReached("numerical", "The result's basis does not give its values and duals.");

  const basic = new Set(basis.basic);
  const standings = values.map((value, k): Standing => {
    run.check();
    const { lower, upper } = sidesOf(indexed, k);
    const down = lower ? quotients.subtract(value, toQuotient(lower)) : undefined;
    const up = upper ? quotients.subtract(toQuotient(upper), value) : undefined;
    const price = sense === "max" ? quotients.negate(prices[k]) : prices[k];
    return { value, price, slack: { down, up }, isBasic: basic.has(k) };
  });
  return { standings, basis };
}

export function isAtLower({ slack }: Standing): boolean {
  return slack.down?.num === 0n;
}

export function isAtUpper({ slack }: Standing): boolean {
  return slack.up?.num === 0n;
}

export function isFixed(standing: Standing): boolean {
  return isAtLower(standing) && isAtUpper(standing);
}
