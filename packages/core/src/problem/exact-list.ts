import { toRational } from "../numbers/numeric.ts";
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

export function emptyList(): ExactList {
  return { doubles: [], rationals: undefined };
}

export function setExact(list: ExactList, index: number, value: Rational): void {
  const nearest = value.valueOf();
  const magnitude = Math.min(Math.max(Math.abs(nearest), Number.MIN_VALUE), Number.MAX_VALUE);
  const double = value.n === 0n ? 0 : Number(value.s) * magnitude;
  const spelled = toRational(double);
  list.doubles[index] = double;
  if (spelled.n === value.n && spelled.d === value.d) list.rationals?.delete(index);
  else (list.rationals ??= new Map()).set(index, value);
}
