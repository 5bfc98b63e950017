// Small, repeatable changes to costs or bounds that break the ties on which a simplex method stalls.
import { type int, multiply } from "../platform.ts";
import { PERTURBATION } from "../tolerances.ts";
import { FREE, type Table } from "./table.ts";

/** A number in [1, 2) that depends on the variable and the round alone, spread evenly by hashing. */
export function jitter(variable: int, round: int): number {
  let bits = multiply(variable + 1, 0x61c88647) ^ multiply(round, 0x7feb352d);
  bits = multiply(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return 1 + ((bits ^ (bits >>> 13)) & 0xffffff) / 0x1000000;
}

/** Makes it a little dearer for each nonbasic variable to leave its bound. The reduced costs are then out of date. */
export function perturbCosts(table: Table, round: int): void {
  const { cost, move } = table;
  table.costsMoved = true;
  for (let j = 0; j < table.variables; j++) {
    if (move[j] !== FREE) cost[j] += move[j] * PERTURBATION * (1 + Math.abs(cost[j])) * jitter(j, round);
  }
}

/** Widens the bounds on which basic variables sit, so that the next steps are not zero. */
export function perturbBounds(table: Table, round: int): void {
  const { basic, basicValue, basicLower, basicUpper, lower, upper } = table;
  for (let p = 0; p < table.rows; p++) {
    const variable = basic[p];
    if (table.isFixed(variable)) continue;
    const room = PERTURBATION * (1 + Math.abs(basicValue[p])) * jitter(variable, round);
    lower[variable] = basicLower[p] = Math.min(basicLower[p], basicValue[p] - room);
    upper[variable] = basicUpper[p] = Math.max(basicUpper[p], basicValue[p] + room);
  }
}
