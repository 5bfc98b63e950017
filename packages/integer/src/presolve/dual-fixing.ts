// A column that neither the objective nor any row wants to move one way goes as far as it can the other way.
import type { Row } from "../model.ts";
import type { Workbench } from "./workbench.ts";

const [UP, DOWN] = [1, 2];

export function fixByLocks(bench: Workbench): void {
  const { cost, lower, upper } = bench;
  const locks = locksOf(bench.rows, cost.length);
  for (let j = 0; j < cost.length; j++) {
    if (bench.isFixed(j)) continue;
    if (!(locks[j] & DOWN) && cost[j] >= 0 && lower[j] > -Infinity) bench.narrow(j, lower[j], lower[j]);
    else if (!(locks[j] & UP) && cost[j] <= 0 && upper[j] < Infinity) bench.narrow(j, upper[j], upper[j]);
    else if (locks[j] === 0 && cost[j] === 0) bench.narrow(j, 0, 0);
  }
}

/** By column, the ways of moving that some row stands against. */
function locksOf(rows: readonly Row[], columns: number): Uint8Array {
  const locks = new Uint8Array(columns);
  for (const { index, value, lower, upper } of rows) {
    const ifPositive = (upper < Infinity ? UP : 0) | (lower > -Infinity ? DOWN : 0);
    const ifNegative = (upper < Infinity ? DOWN : 0) | (lower > -Infinity ? UP : 0);
    for (let k = 0; k < index.length; k++) locks[index[k]] |= value[k] > 0 ? ifPositive : ifNegative;
  }
  return locks;
}
