// The first phase of Divnić and Pavlović (2012) in revised form.
//
// Adding the negated principal row to the other negative rows is the same as pivoting one composite column
// into that row (the paper's problem 2′). Its value is the principal row's right-hand side, and its reduced
// costs are that row negated, so step 3 is the primal method with the composite column as the only cost.
import type { Methods } from "../simplex/methods.ts";
import { DONE, type Outcome, unreachable } from "../simplex/outcome.ts";
import type { Table } from "../simplex/table.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { addArtificial, violations } from "./artificials.ts";

export function principalRowStart(methods: Methods): Outcome {
  const { table, pilot, scaling } = methods;
  const violation = violations(table);
  // A named rule is compared with the tableau, so "adding a row" is then meant in the model's own units.
  const unit = Float64Array.from(table.basic, (variable) => (pilot.hasRules() ? scaling.unit[variable] : 1));
  const depth = violation.map((distance, p) => Math.abs(distance) * unit[p]);
  pilot.begin("phase1", false);
  const principal = pilot.choosesRow ? pilot.chooseRow(depth) : largest(depth);
  if (principal < 0) return DONE;

  const composite = addPrincipalRow(table, principal, violation, unit);
  pilot.begin("phase1", false);
  const outcome = methods.primal().solve();
  if (table.position[composite] < 0) return outcome;
  const gap = table.basicValue[table.position[composite]];
  const proof = expel(methods, table.position[composite]);
  return outcome.status === "done" && gap > PRIMAL_TOLERANCE ? proof : outcome;
}

function largest(depth: Float64Array): number {
  let best = -1;
  for (let p = 0; p < depth.length; p++) if (depth[p] > (best < 0 ? 0 : depth[best])) best = p;
  return best;
}

/**
 * Step 2. Row i is lifted by max(|b_s|, |b_i|), but a row with two bounds only as far as its middle, which
 * for an equation is just onto it.
 */
function addPrincipalRow(
  table: Table,
  principal: number,
  violation: Float64Array,
  unit: Float64Array,
): number {
  const { scratch, matrix, basic, basicLower, basicUpper } = table;
  const height = Math.abs(violation[principal]);
  table.cost.fill(0);
  scratch.clear();
  for (let p = 0; p < table.rows; p++) {
    if (violation[p] === 0) continue;
    const depth = Math.abs(violation[p]);
    const middle = depth + (basicUpper[p] - basicLower[p]) / 2;
    const lift = Math.min(Math.max((height * unit[principal]) / unit[p], depth), middle);
    matrix.add(basic[p], (Math.sign(violation[p]) * lift) / height, scratch.values);
  }
  scratch.reindex();
  const composite = addArtificial(table, principal, violation[principal] > 0, 1);
  table.refactor();
  table.computeValues();
  return composite;
}

/**
 * Gives the principal row a basic column again, by its largest entry. If the row's right-hand side was
 * positive, that variable lands outside its bounds, and the row is the proof of infeasibility that is returned.
 */
function expel({ table, pilot }: Methods, position: number): Outcome {
  table.computeRho(position);
  let entering = -1;
  let pivot = 0;
  for (let j = 0; j < table.variables; j++) {
    const entry = table.position[j] < 0 ? table.matrix.dot(j, table.rho.values) : 0;
    if (entering < 0 ? table.position[j] < 0 : Math.abs(entry) > Math.abs(pivot))
      [entering, pivot] = [j, entry];
  }
  pilot.announce(position, entering);
  table.replace(position, entering, false);
  table.refactor();
  return unreachable(table.variables, entering, Math.sign(pivot));
}
