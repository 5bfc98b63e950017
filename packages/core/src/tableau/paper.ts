// Steps 1 to 4 of Divnić and Pavlović, "A slight modification of the first phase of the simplex algorithm",
// YUJOR 22 (2012) 107-114. They reach a feasible basis with no artificial column.
import type { Ending } from "./moves.ts";
import { columnsWhere, isNegative, isNonzero, isPositive, rowsWhere, type Tableau } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

/** The paper's algorithm. */
export function* solveByPrincipalRow(walk: Walk): Procedure<Ending> {
  const inconsistent = yield* eliminate(walk);
  if (inconsistent) return inconsistent;
  if (negativeRows(walk.tableau).length > 0) {
    yield* choosePrincipalRow(walk);
    const failure = yield* findLastBasicColumn(walk);
    if (failure) return failure;
  }
  return yield* optimise(walk);
}

/** Step 1: Gauss-Jordan elimination for the rows that have no basic column. */
export function* eliminate(walk: Walk): Procedure {
  for (;;) {
    const { tableau } = walk;
    const candidates = rowsWhere(tableau, (_, row) => tableau.basis[row] === 0);
    if (candidates.length === 0) return undefined;
    const empty = candidates.find((row) => tableau.rows[row].cells.findLastIndex(isNonzero) <= 0);
    if (empty === undefined) {
      const decision = yield { stage: "elimination", candidates };
      walk.pivot("elimination", columnsWhere(tableau, tableau.rows[decision.row], isNonzero), decision);
    } else if (tableau.rows[empty].cells[0] === 0n) {
      walk.make({ kind: "drop-row", row: empty });
    } else {
      return { kind: "infeasible", row: empty };
    }
  }
}

/** Step 2: one negative row gives up its basic column, and makes every `b` nonnegative. */
function* choosePrincipalRow(walk: Walk): Procedure<void> {
  const candidates = negativeRows(walk.tableau);
  walk.make({ kind: "principal-row", candidates, ...(yield { stage: "principal-row", candidates }) });
}

/** Step 3: pivots on columns that are positive in the principal row, until the pivot falls in that row. */
function* findLastBasicColumn(walk: Walk): Procedure {
  const row = walk.tableau.principalRow;
  walk.beginPhase(1);
  while (walk.tableau.basis[row] === 0) {
    const candidates = columnsWhere(walk.tableau, walk.tableau.rows[row], isPositive);
    if (candidates.length === 0) return { kind: "infeasible", row };
    const cycle = walk.findCycle();
    if (cycle) return cycle;
    walk.pivot("last-column", candidates, yield { stage: "last-column", candidates });
  }
  return undefined;
}

/** Step 4: the simplex method, from a feasible basis. */
export function* optimise(walk: Walk): Procedure<Ending> {
  walk.beginPhase(2);
  for (;;) {
    const candidates = columnsWhere(walk.tableau, walk.tableau.rows[0], isNegative);
    if (candidates.length === 0) return { kind: "optimal" };
    const cycle = walk.findCycle();
    if (cycle) return cycle;
    const decision = yield { stage: "optimisation", candidates };
    if (decision.row === 0) return { kind: "unbounded", column: decision.column };
    walk.pivot("optimisation", candidates, decision);
  }
}

export function negativeRows(tableau: Tableau): number[] {
  return rowsWhere(tableau, (cells) => cells[0] < 0n);
}
