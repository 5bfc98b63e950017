// The first phase of Divnić and Pavlović (2012) in revised form.
//
// Adding the negated principal row to the other negative rows is the same as pivoting one composite column
// into that row (the paper's problem 2′). Its value is the principal row's right-hand side, and its reduced
// costs are that row negated, so step 3 is the primal method with the composite column as the only cost.
import { DONE, INFEASIBLE, PHASE_1, PRINCIPAL_ROW_HOOK } from "../codes.ts";
import type { int } from "../platform.ts";
import type { Methods } from "../simplex/methods.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { addArtificial, unitOfRow, violations } from "./artificials.ts";

export function principalRowStart(methods: Methods): int {
  const { table, pilot } = methods;
  const violation = violations(table);
  pilot.begin(PHASE_1, false);
  const principal = choosePrincipalRow(methods, violation);
  if (principal < 0) return DONE;

  const composite = addPrincipalRow(methods, principal, violation);
  pilot.begin(PHASE_1, false);
  const status = methods.primal().solve();
  if (table.position[composite] < 0) return status;
  const gap = table.valueOf(composite);
  expel(methods, table.position[composite]);
  return status === DONE && gap > PRIMAL_TOLERANCE ? INFEASIBLE : status;
}

/** −1 if no row is infeasible. */
function choosePrincipalRow(methods: Methods, violation: Float64Array): int {
  const depth = new Float64Array(violation.length);
  let deepest = -1;
  for (let p = 0; p < depth.length; p++) {
    depth[p] = Math.abs(violation[p]) * unitOfRow(methods, p);
    if (depth[p] > 0 && (deepest < 0 || depth[p] > depth[deepest])) deepest = p;
  }
  return methods.pilot.choosesRow ? methods.pilot.choose(PRINCIPAL_ROW_HOOK, depth) : deepest;
}

/**
 * Step 2. Row i is lifted by max(|b_s|, |b_i|), but a row with two bounds only as far as its middle, which
 * for an equation is just onto it.
 */
function addPrincipalRow(methods: Methods, principal: int, violation: Float64Array): int {
  const { table } = methods;
  const { scratch, matrix, basic, basicLower, basicUpper } = table;
  const height = Math.abs(violation[principal]);
  // The composite variable starts at the largest violation. At a tiny |b_s|, its prices would pass for zero.
  let size: number = 0;
  for (let p = 0; p < table.rows; p++) size = Math.max(size, Math.abs(violation[p]));
  table.cost.fill(0);
  table.artificialUnit = (unitOfRow(methods, principal) * height) / size;
  scratch.clear();
  for (let p = 0; p < table.rows; p++) {
    if (violation[p] === 0) continue;
    const depth = Math.abs(violation[p]);
    const middle = depth + (basicUpper[p] - basicLower[p]) / 2;
    const lift = Math.min(
      Math.max((height * unitOfRow(methods, principal)) / unitOfRow(methods, p), depth),
      middle,
    );
    matrix.add(basic[p], (violation[p] < 0 ? -lift : lift) / size, scratch.values);
  }
  scratch.reindex();
  const composite = addArtificial(table, principal, violation[principal] > 0, 1);
  table.refactor();
  table.computeValues();
  return composite;
}

/**
 * Gives the principal row a basic column again, by its largest entry. If the row's right-hand side was
 * positive, that variable lands outside its bounds, and the row is the proof of infeasibility.
 */
function expel({ table, pilot }: Methods, position: int): void {
  table.computeRho(position);
  let entering = -1;
  let pivot: number = 0;
  for (let j = 0; j < table.variables; j++) {
    if (table.position[j] >= 0) continue;
    const entry = table.matrix.dot(j, table.rho.values);
    if (entering >= 0 && Math.abs(entry) <= Math.abs(pivot)) continue;
    entering = j;
    pivot = entry;
  }
  pilot.announce(position, entering);
  table.replace(position, entering, false);
  table.refactor();
  table.blame(entering, pivot);
}
