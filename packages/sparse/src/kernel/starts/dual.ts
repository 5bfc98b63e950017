// The dual start: the dual simplex method walks to a feasible basis through bases that price out.
//
// If the first basis does not price out, even with the bounds that the rows imply, one that does is sought by the
// same method on the model with its bounds replaced by small boxes. Costs that still have the wrong sign are set
// aside, and the second phase takes them up again. From a warm basis, and under a named rule as on the tableau,
// they are set aside at once.
import { DONE, PHASE_1 } from "../codes.ts";
import type { int } from "../platform.ts";
import type { Methods } from "../simplex/methods.ts";
import { perturbCosts } from "../simplex/perturbation.ts";
import type { Table } from "../simplex/table.ts";
import { DUAL_TOLERANCE } from "../tolerances.ts";
import { imposeImpliedBounds } from "./implied-bounds.ts";

/** The box of a free variable is this much wider than the others, so that it is made basic early. */
const FREE_BOX = 1000;

export function dualStart(methods: Methods, warm: boolean): int {
  const { table, pilot } = methods;
  const plain = warm || pilot.hasRules;
  pilot.begin(PHASE_1, false);
  if (plain) {
    table.computeValues();
    return table.isFeasible() ? DONE : methods.dual().solve();
  }
  perturbCosts(table, 0);
  if (!pricesOut(table)) seekDualFeasibility(methods);
  const status = methods.dual().solve();
  table.restoreBounds();
  return status;
}

/** Whether every variable can be put on a bound that suits its reduced cost. */
function pricesOut(table: Table): boolean {
  table.computeReducedCosts();
  for (let j = 0; j < table.variables; j++) {
    if (table.attraction(j) > DUAL_TOLERANCE && table.upper[j] - table.lower[j] === Infinity) return false;
  }
  return true;
}

function seekDualFeasibility(methods: Methods): void {
  const { table } = methods;
  const { lower, upper } = table;
  imposeImpliedBounds(table);
  if (pricesOut(table)) return;
  for (let j = 0; j < table.variables; j++) {
    const width: number = lower[j] === -Infinity && upper[j] === Infinity ? FREE_BOX : 1;
    lower[j] = lower[j] === -Infinity ? -width : 0;
    upper[j] = upper[j] === Infinity ? width : 0;
    if (table.position[j] < 0) table.rest(j, table.reducedCost[j] < 0);
  }
  methods.dual().solve();
  table.restoreBounds();
  imposeImpliedBounds(table);
}
