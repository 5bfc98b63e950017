// The classical first phase: an artificial variable for each infeasible row, and their sum minimised.
import { DONE, INFEASIBLE, PHASE_1 } from "../codes.ts";
import type { int } from "../platform.ts";
import type { Methods } from "../simplex/methods.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { addArtificial, unitOfRow, violations } from "./artificials.ts";

export function twoPhaseStart(methods: Methods): int {
  const { table, pilot } = methods;
  const violation = violations(table);
  let largestUnit: number = 0;
  for (let p = 0; p < table.rows; p++) {
    if (violation[p] !== 0) largestUnit = Math.max(largestUnit, unitOfRow(methods, p));
  }
  if (largestUnit === 0) return DONE;

  // Each artificial column is that of the variable it relieves, signed so that its value is positive.
  const relieved = table.basic.slice();
  table.cost.fill(0);
  table.artificialUnit = largestUnit;
  for (let p = 0; p < table.rows; p++) {
    if (violation[p] === 0) continue;
    table.scratch.clear();
    table.matrix.accumulate(relieved[p], violation[p] < 0 ? -1 : 1, table.scratch);
    addArtificial(table, p, violation[p] > 0, unitOfRow(methods, p) / largestUnit);
  }
  table.refactor();
  table.computeValues();
  pilot.begin(PHASE_1, false);
  const status = methods.primal().solve();

  // An artificial variable never enters, so one that is still basic is at its first position.
  let infeasible = false;
  table.proof.fill(0);
  for (let p = 0; p < table.rows; p++) {
    const artificial = table.basic[p];
    if (artificial < table.variables) continue;
    infeasible = infeasible || table.basicValue[p] > PRIMAL_TOLERANCE;
    table.proof[relieved[p]] = violation[p] < 0 ? -table.cost[artificial] : table.cost[artificial];
    table.replace(p, relieved[p], false);
  }
  table.refactor();
  return status === DONE && infeasible ? INFEASIBLE : status;
}
