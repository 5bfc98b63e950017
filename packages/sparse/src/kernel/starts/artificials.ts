// What the two primal starts share: finding the infeasible rows, and putting an artificial column into one.
import type { int } from "../platform.ts";
import type { Methods } from "../simplex/methods.ts";
import type { Table } from "../simplex/table.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";

/** For each position, how far its value is above (positive) or below (negative) its bounds. */
export function violations(table: Table): Float64Array {
  const violation = new Float64Array(table.rows);
  table.computeValues();
  table.computeReducedCosts();
  for (let p = 0; p < table.rows; p++) {
    if (Math.abs(table.violation(p)) > PRIMAL_TOLERANCE) violation[p] = table.violation(p);
  }
  return violation;
}

/** The unit in which a row is added to others: the model's own under a named rule, so as to match the tableau. */
export function unitOfRow({ table, scaling, pilot }: Methods, position: int): number {
  return pilot.hasRules ? scaling.unit[table.basic[position]] : 1;
}

/** Makes the column in the table's scratch vector a basic variable that is at least 0, and returns it. */
export function addArtificial(table: Table, position: int, leavesAtUpper: boolean, cost: number): int {
  const artificial = table.matrix.append(table.scratch);
  table.upper[artificial] = Infinity;
  table.cost[artificial] = cost;
  table.replace(position, artificial, leavesAtUpper);
  return artificial;
}
