// The dual simplex method as a start. It needs costs that are not negative, so any that are count as zero
// until the table is feasible; the second phase then deals with them.
import type { Ending } from "./moves.ts";
import { eliminate, negativeRows, optimise } from "./paper.ts";
import { columnsWhere, isNegative, type Tableau } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

export function* solveByDualSimplex(walk: Walk): Procedure<Ending> {
  const inconsistent = yield* eliminate(walk);
  if (inconsistent) return inconsistent;
  const negativeCosts = columnsWhere(walk.tableau, walk.tableau.rows[0], isNegative);
  const setsAside = negativeCosts.length > 0 && negativeRows(walk.tableau).length > 0;
  if (setsAside) walk.make({ kind: "set-costs-aside" });
  const infeasible = yield* removeNegativeRows(walk, dualOrder(walk.tableau));
  if (infeasible) return infeasible;
  if (setsAside) walk.make({ kind: "restore-objective" });
  return yield* optimise(walk);
}

/** The nonbasic columns. The last one's cost is raised most, so that a tie in this table goes to the leftmost. */
export function dualOrder({ rows, basis }: Tableau): number[] {
  return [...rows[0].cells.keys()].filter((column) => !basis.includes(column)).reverse();
}

export function* removeNegativeRows(walk: Walk, order: readonly number[]): Procedure {
  walk.beginPhase(1, order);
  for (;;) {
    const { tableau } = walk;
    const candidates = negativeRows(tableau);
    if (candidates.length === 0) return undefined;
    const hopeless = candidates.find((row) => tableau.rows[row].cells.findLastIndex(isNegative) === 0);
    if (hopeless) return { kind: "infeasible", row: hopeless };
    walk.pivot("dual", candidates, yield { stage: "dual", candidates });
  }
}
