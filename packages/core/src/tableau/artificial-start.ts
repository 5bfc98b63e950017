// The two classical starts. `two-phase` minimises the sum w of the artificials. `big-m` minimises z + M·w
// with M a symbol: the M parts of two prices are compared first, and the costs only if those are equal. So
// the two differ only in that comparison, which is the view's, and in what the steps show as row 0.
import { type Ending, unitColumn } from "./moves.ts";
import { optimise } from "./paper.ts";
import type { Row } from "./row.ts";
import { columnsWhere, isNegative, isNonzero, lastRealColumn, rowsWhere } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

export function* solveByArtificials(walk: Walk): Procedure<Ending> {
  completeBasis(walk);
  if (walk.tableau.auxiliary) {
    const failure = yield* lowerArtificials(walk);
    if (failure) return failure;
    driveOutArtificials(walk);
    walk.make({ kind: "restore-objective" });
  }
  return yield* optimise(walk);
}

/** Adds artificials where they are needed, and prices out the unit columns that serve in the other rows. */
function completeBasis(walk: Walk): void {
  const { rows, basis } = walk.tableau;
  const unready = rowsWhere(
    walk.tableau,
    (cells, row) => cells[0] < 0n || (!basis[row] && unitColumn(rows, row) < 0),
  );
  if (unready.length > 0) walk.make({ kind: "add-artificials" });
  for (const row of rowsWhere(walk.tableau, (_, row) => walk.tableau.basis[row] === 0)) {
    const column = unitColumn(walk.tableau.rows, row);
    walk.pivot("elimination", [column], { row, column });
  }
}

/** Pivots until w is zero. An artificial that has left the basis never returns. */
function* lowerArtificials(walk: Walk): Procedure {
  walk.beginPhase(1);
  for (;;) {
    const auxiliary = walk.tableau.auxiliary as Row;
    if (auxiliary.cells[0] === 0n) return undefined;
    const candidates = columnsWhere(walk.tableau, auxiliary, isNegative);
    if (candidates.length === 0) return { kind: "infeasible", row: 0 };
    const cycle = walk.findCycle();
    if (cycle) return cycle;
    walk.pivot("artificials", candidates, yield { stage: "artificials", candidates });
  }
}

/** Pivots out each artificial still basic at zero. A row with no other entry is redundant. */
export function driveOutArtificials(walk: Walk): void {
  const lastReal = lastRealColumn(walk.tableau);
  for (;;) {
    const row = walk.tableau.basis.findIndex((column) => column > lastReal);
    if (row < 0) return;
    const candidates = columnsWhere(walk.tableau, walk.tableau.rows[row], isNonzero);
    if (candidates.length === 0) walk.make({ kind: "drop-row", row });
    else walk.pivot("drive-out", candidates, { row, column: candidates[0] });
  }
}
