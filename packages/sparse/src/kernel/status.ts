// Where nonbasic variables rest.
import { AT_LOWER, AT_UPPER, AT_ZERO } from "./codes.ts";
import type { int } from "./platform.ts";

/** The side on which a fixed variable with this reduced cost is optimal. */
export function sideFor(reducedCost: number): int {
  return reducedCost < 0 ? AT_UPPER : AT_LOWER;
}

/** The status of `scale` times a variable that has the given status. */
export function scaledStatus(status: int, scale: number): int {
  if (scale > 0) return status;
  if (status === AT_LOWER) return AT_UPPER;
  return status === AT_UPPER ? AT_LOWER : status;
}

/** A nonbasic status that these bounds allow. */
export function restingStatus(lower: number, upper: number): int {
  if (lower > -Infinity) return AT_LOWER;
  return upper < Infinity ? AT_UPPER : AT_ZERO;
}

/** The value of a nonbasic variable. It is infinite if the status names an absent bound. */
export function restingValue(status: int, lower: number, upper: number): number {
  if (status === AT_LOWER) return lower;
  return status === AT_UPPER ? upper : 0;
}
