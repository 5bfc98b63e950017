// The classical first phase: an artificial variable for each infeasible row, and their sum minimised.
import type { Methods } from "../simplex/methods.ts";
import { DONE, type Outcome } from "../simplex/outcome.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { addArtificial, violations } from "./artificials.ts";

export function twoPhaseStart(methods: Methods): Outcome {
  const { table, pilot, scaling } = methods;
  const violation = violations(table);
  if (violation.every((distance) => distance === 0)) return DONE;

  // Each artificial column is that of the variable it relieves, signed so that its value is positive.
  const relieved: { artificial: number; variable: number; sign: number }[] = [];
  const units = Array.from(table.basic, (variable) => (pilot.hasRules() ? scaling.unit[variable] : 1));
  const largestUnit = units.reduce((most, unit, p) => (violation[p] === 0 ? most : Math.max(most, unit)), 0);
  table.cost.fill(0);
  violation.forEach((distance, p) => {
    if (distance === 0) return;
    const variable = table.basic[p];
    const sign = Math.sign(distance);
    table.scratch.clear();
    table.matrix.accumulate(variable, sign, table.scratch);
    relieved.push({ artificial: addArtificial(table, p, sign > 0, units[p] / largestUnit), variable, sign });
  });
  table.refactor();
  table.computeValues();
  pilot.begin("phase1", false);
  const outcome = methods.primal().solve();

  const weights = new Float64Array(table.variables);
  let infeasible = false;
  for (const { artificial, variable, sign } of relieved) {
    const position = table.position[artificial];
    if (position < 0) continue;
    infeasible ||= table.basicValue[position] > PRIMAL_TOLERANCE;
    weights[variable] = sign * table.cost[artificial];
    table.replace(position, variable, false);
  }
  table.refactor();
  return outcome.status === "done" && infeasible ? { status: "infeasible", violation: weights } : outcome;
}
