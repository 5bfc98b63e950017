// What the two primal starts share: finding the infeasible rows, and putting an artificial column into one.
import type { Table } from "../simplex/table.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";

/** For each position, how far its value is above (positive) or below (negative) its bounds. */
export function violations(table: Table): Float64Array {
  table.computeValues();
  table.computeReducedCosts();
  return table.basicValue.map((_, p) =>
    Math.abs(table.violation(p)) > PRIMAL_TOLERANCE ? table.violation(p) : 0,
  );
}

/** Makes the column in the table's scratch vector a basic variable that is at least 0, and returns it. */
export function addArtificial(table: Table, position: number, leavesAtUpper: boolean, cost: number): number {
  const artificial = table.matrix.append(table.scratch);
  table.upper[artificial] = Infinity;
  table.cost[artificial] = cost;
  table.replace(position, artificial, leavesAtUpper);
  return artificial;
}
