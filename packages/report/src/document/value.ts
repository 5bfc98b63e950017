// The numbers of a result, in any form that one arrives in: JSON makes a string of each exact number, and a
// worker's message keeps only its parts.
import { type Numeric, type Rational, toRational } from "@pivotkit/core";

/** A `number` is a double, and anything else is exact. */
export function readValue(value: Numeric): Rational | number {
  return typeof value === "number" ? value : toRational(value);
}

export function signOf(given: Numeric): number {
  const value = readValue(given);
  return typeof value === "number" ? Math.sign(value) : value.n === 0n ? 0 : Number(value.s);
}
