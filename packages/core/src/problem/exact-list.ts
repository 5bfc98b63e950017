import { toRational } from "../numbers/numeric.ts";
import { finiteDouble } from "../numbers/quotient.ts";
import type { Rational } from "../numbers/rational.ts";

/** Exact numbers held as doubles, with a side table for the few that no double's decimal text spells. */
export interface ExactList {
  /** The nearest double of each number, kept finite and nonzero if the number is. An absent bound is ±Infinity. */
  readonly doubles: number[];
  /** The exact value by position, where it is not the shortest decimal text of the double. */
  rationals: Map<number, Rational> | undefined;
}

/** The exact value at a position, which must not hold an absent bound. */
export function exactAt(list: ExactList, index: number): Rational {
  return list.rationals?.get(index) ?? toRational(list.doubles[index]);
}

export function listOf(doubles: number[]): ExactList {
  return { doubles, rationals: undefined };
}

export function setExact(list: ExactList, index: number, value: Rational): void {
  const double = finiteDouble({ num: value.s * value.n, den: value.d });
  const spelled = toRational(double);
  list.doubles[index] = double;
  if (spelled.n === value.n && spelled.d === value.d) list.rationals?.delete(index);
  else (list.rationals ??= new Map()).set(index, value);
}
