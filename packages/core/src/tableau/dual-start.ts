// The dual simplex method as a start. It needs costs that are not negative, so any that are count as zero
// until the table is feasible; the second phase then deals with them.
import type { Ending } from "./moves.ts";
import { eliminate, negativeRows, optimise } from "./paper.ts";
import { columnsWhere, isNegative } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

export function* solveByDualSimplex(walk: Walk): Procedure<Ending> {
  const inconsistent = yield* eliminate(walk);
  if (inconsistent) return inconsistent;
  const negativeCosts = columnsWhere(walk.tableau, walk.tableau.rows[0], isNegative);
  const setsAside = negativeCosts.length > 0 && negativeRows(walk.tableau).length > 0;
  if (setsAside) walk.make({ kind: "set-costs-aside" });
  const infeasible = yield* removeNegativeRows(walk);
  if (infeasible) return infeasible;
  if (setsAside) walk.make({ kind: "restore-objective" });
  return yield* optimise(walk);
}

function* removeNegativeRows(walk: Walk): Procedure {
  const { rows, basis } = walk.tableau;
  const nonbasic = [...rows[0].cells.keys()].filter((column) => !basis.includes(column));
  // The last column's cost is raised most, so that a tie in the first table goes to the leftmost.
  walk.beginPhase(1, nonbasic.reverse());
  for (;;) {
    const { tableau } = walk;
    const candidates = negativeRows(tableau);
    if (candidates.length === 0) return undefined;
    const hopeless = candidates.find((row) => tableau.rows[row].cells.findLastIndex(isNegative) === 0);
    if (hopeless) return { kind: "infeasible", row: hopeless };
    walk.pivot("dual", candidates, yield { stage: "dual", candidates });
  }
}
