// The simplex method as textbooks work it. It differs from artificial-start.ts in what a student would notice:
// every row with a surplus gets an artificial, the first phase goes on for as long as one is basic and a column
// improves, big-M keeps its artificial columns to the end, and a tie goes to the topmost row.
import { driveOutArtificials } from "./artificial-start.ts";
import { solveByDualSimplex } from "./dual-start.ts";
import { type Ending, withArtificials } from "./moves.ts";
import { negativeRows, optimise, solveByPrincipalRow } from "./paper.ts";
import { tightestRows } from "./ratio-test.ts";
import { compare, type Row } from "./row.ts";
import { columnsWhere, isNegative, lastRealColumn, rowsWhere, type Tableau } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

/**
 * The artificials of the `two-phase` and `big-m` starts: one for each of these rows and each row without a basic
 * column; or Chvátal's single `x0`, which is subtracted from every row.
 */
export type Artificials = { surplusRows: readonly number[] } | "x0";

export function* solveAsTextbook(walk: Walk, artificials: Artificials): Procedure<Ending> {
  const procedure = procedureOf(walk, artificials);
  let next = procedure.next();
  while (!next.done) {
    const isPrimal = next.value.stage === "artificials" || next.value.stage === "optimisation";
    if (isPrimal && walk.cycleWatch.stalledPivots === 0) walk.order = orderOfTies(walk.tableau);
    next = procedure.next(yield next.value);
  }
  return next.value;
}

/**
 * The lexicographic order under which an artificial leaves first, and otherwise the topmost row. Every row is
 * positive in it, and it is fixed while the objective stalls, so no basis comes twice.
 */
function orderOfTies(tableau: Tableau): number[] {
  const upwards = tableau.basis.slice(1).reverse();
  const isArtificial = (column: number): number => Number(column > lastRealColumn(tableau));
  return [0, ...upwards.sort((a, b) => isArtificial(a) - isArtificial(b))];
}

function* procedureOf(walk: Walk, artificials: Artificials): Procedure<Ending> {
  const { start } = walk.run.stats;
  if (start === "principal-row") return yield* solveByPrincipalRow(walk);
  if (start === "dual") return yield* solveByDualSimplex(walk);
  if (artificials === "x0") bringInX0(walk);
  else addArtificials(walk, artificials.surplusRows);
  if (walk.tableau.auxiliary) {
    const failure = yield* lowerArtificials(walk);
    if (failure) return failure;
    driveOutArtificials(walk);
    if (start === "two-phase") walk.make({ kind: "restore-objective" });
  }
  return yield* optimise(walk);
}

function addArtificials(walk: Walk, surplusRows: readonly number[]): void {
  const { tableau } = walk;
  const rows = rowsWhere(tableau, (_, row) => tableau.basis[row] === 0 || surplusRows.includes(row));
  if (rows.length > 0) walk.make({ kind: "add-artificials", tableau: withArtificials(tableau, rows) });
}

/** `x0` enters in the most negative row, and that one pivot makes every row feasible. */
function bringInX0(walk: Walk): void {
  const { rows } = walk.tableau;
  const [row] = negativeRows(walk.tableau).sort((a, b) =>
    compare(rows[a].cells[0] * rows[b].denominator, rows[b].cells[0] * rows[a].denominator),
  );
  if (row === undefined) return;
  const column = rows[0].cells.length;
  const widened = rows.map(({ cells, denominator }, i) => ({
    cells: [...cells, i === 0 ? 0n : -denominator],
    denominator,
  }));
  const auxiliary = { cells: [...rows[0].cells.map(() => 0n), 1n], denominator: 1n };
  walk.make({
    kind: "add-artificials",
    tableau: { ...walk.tableau, rows: widened, auxiliary, artificials: [0] },
  });
  walk.pivot("elimination", [column], { row, column });
}

function* lowerArtificials(walk: Walk): Procedure {
  walk.beginPhase(1);
  while (walk.tableau.basis.some((column) => column > lastRealColumn(walk.tableau))) {
    const candidates = improvingColumns(walk);
    if (candidates.length === 0) break;
    const cycle = walk.findCycle();
    if (cycle) return cycle;
    walk.pivot("artificials", candidates, yield { stage: "artificials", candidates });
  }
  return (walk.tableau.auxiliary as Row).cells[0] === 0n ? undefined : { kind: "infeasible", row: 0 };
}

/** Under big-M, once no column lowers the artificials, those that lower the costs alone have their turn. */
function improvingColumns({ tableau, run }: Walk): number[] {
  const auxiliary = tableau.auxiliary as Row;
  const lowering = columnsWhere(tableau, auxiliary, isNegative);
  if (lowering.length > 0 || run.stats.start !== "big-m") return lowering;
  // A column that no row stops says nothing until the model is known to be feasible.
  return columnsWhere(tableau, tableau.rows[0], isNegative).filter(
    (column) => auxiliary.cells[column] === 0n && tightestRows(tableau, column).length > 0,
  );
}
