// The dual start: the dual simplex method walks to a feasible basis through bases that price out.
//
// If the first basis does not price out, one that does is sought first, by the same method on the model with
// its bounds replaced by small boxes (Fourer's auxiliary problem). Costs that still have the wrong sign are set
// aside, and the second phase takes them up again.
import { DONE, PHASE_1 } from "../codes.ts";
import type { int } from "../platform.ts";
import { TUNE } from "../tune.ts";
import type { Methods } from "../simplex/methods.ts";
import { perturbCosts } from "../simplex/perturbation.ts";
import type { Table } from "../simplex/table.ts";
import { DUAL_TOLERANCE } from "../tolerances.ts";

/** The box of a free variable is this much wider than the others, so that it is made basic early. */
const FREE_BOX = 1000;

export function dualStart(methods: Methods): int {
  const { table, pilot } = methods;
  table.computeValues();
  pilot.begin(PHASE_1, false);
  if (table.isFeasible() && TUNE[2] === 1) return DONE;
  if (!pilot.hasRules) {
    perturbCosts(table, 0);
    if (TUNE[3] === 0 && !pricesOut(table)) seekDualFeasibility(methods);
  }
  return methods.dual().solve();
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
  for (let j = 0; j < table.variables; j++) {
    const width: number = lower[j] === -Infinity && upper[j] === Infinity ? FREE_BOX : 1;
    lower[j] = lower[j] === -Infinity ? -width : 0;
    upper[j] = upper[j] === Infinity ? width : 0;
    if (table.position[j] < 0) table.rest(j, table.reducedCost[j] < 0);
  }
  methods.dual().solve();
  table.restoreBounds();
}
