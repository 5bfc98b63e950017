// Everything that the algorithm does to a table, as data. Replaying the moves gives any table of a solve
// again, so a long trace need not keep its tables.
import { inLowestTerms, minusMultiple, negated, type Row, sum } from "./row.ts";
import type { PivotStage } from "./step.ts";
import { dropRow, findBasis, isAlone, lastRealColumn, pivot, type Tableau } from "./tableau.ts";

/** A choice of pivot, or in step 2 of a row, and who made it. */
export interface Decision {
  /** 0 if no row stops the column. */
  row: number;
  /** 0 in step 2. */
  column: number;
  /** The rule that chose among the candidates. */
  chosenBy?: string;
  /** The rule that broke a tie in the ratio test. */
  tieBrokenBy?: string;
}

/** A choice that the algorithm leaves open. */
export interface Turn {
  stage: PivotStage | "principal-row";
  /** Rows in steps 1 and 2 and in the dual method; otherwise columns. */
  candidates: number[];
}

/** How a solve ends. `row` proves infeasibility; 0 stands for the auxiliary objective. */
export type Ending =
  | { kind: "optimal" }
  | { kind: "infeasible"; row: number }
  | { kind: "unbounded"; column: number }
  | { kind: "cycled"; cycle: { entering: string; leaving: string }[] };

export type Move =
  | { kind: "start" | "set-costs-aside" | "restore-objective" }
  // A procedure that has artificials of its own gives the table with them.
  | { kind: "add-artificials"; tableau?: Tableau }
  | { kind: "drop-row"; row: number }
  | ({ kind: "principal-row"; candidates: number[] } & Decision)
  | ({ kind: "pivot"; stage: PivotStage; candidates: number[] } & Decision)
  | Ending;

export function applyMove(tableau: Tableau, move: Move, onRow?: (row: Row) => void): Tableau {
  switch (move.kind) {
    case "pivot":
      return pivot(tableau, move.row, move.column, onRow);
    case "drop-row":
      return dropRow(tableau, move.row);
    case "principal-row":
      return makePrincipal(tableau, move.row);
    case "add-artificials":
      return move.tableau ?? addArtificials(tableau);
    case "set-costs-aside":
      return setCostsAside(tableau);
    case "restore-objective":
      return restoreObjective(tableau);
    default:
      return tableau;
  }
}

/** Step 2: negates row `s`, and adds `max(1, |b_i| / |b_s|)` times it to each other row with a negative `b_i`. */
function makePrincipal(tableau: Tableau, s: number): Tableau {
  const principal = negated(tableau.rows[s]);
  const perUnitOfB = { cells: principal.cells, denominator: principal.cells[0] };
  const rows = tableau.rows.map((row, i) => {
    if (i === s) return principal;
    if (i === 0 || row.cells[0] >= 0n) return row;
    const added = sum(row, principal);
    return added.cells[0] >= 0n ? added : minusMultiple(row, row.cells[0], perUnitOfB);
  });
  return { ...tableau, rows, basis: tableau.basis.with(s, 0), principalRow: s };
}

/** The first column that is 1 in a row and 0 in the other equations, whatever its cost; or -1. */
export function unitColumn(rows: readonly Row[], row: number): number {
  const { cells, denominator } = rows[row];
  return cells.findIndex((cell, column) => column > 0 && cell === denominator && isAlone(rows, row, column));
}

/** Negates the rows with a negative `b`, and gives an artificial to each row then left without a unit column. */
function addArtificials(tableau: Tableau): Tableau {
  const rows = tableau.rows.map((row, i) => (i > 0 && row.cells[0] < 0n ? negated(row) : row));
  const basis = findBasis(rows);
  const artificials = [...rows.keys()].filter((i) => i > 0 && basis[i] === 0 && unitColumn(rows, i) < 0);
  const signed = { ...tableau, rows, basis };
  return artificials.length > 0 ? withArtificials(signed, artificials) : signed;
}

/** Gives some rows an artificial column. The auxiliary objective is their sum, in terms of the other columns. */
export function withArtificials(tableau: Tableau, artificials: number[]): Tableau {
  const { rows } = tableau;
  const widened = ({ cells, denominator }: Row, i?: number): Row => ({
    cells: cells.concat(artificials.map((owner) => (owner === i ? denominator : 0n))),
    denominator,
  });
  const basis = [...tableau.basis];
  artificials.forEach((row, k) => (basis[row] = rows[0].cells.length + k));
  const auxiliary = widened(negated(artificials.map((row) => rows[row]).reduce(sum)));
  return { ...tableau, rows: rows.map(widened), basis, artificials, auxiliary };
}

/** Makes the table dual feasible, with row 0 less its negative costs as the auxiliary objective. */
function setCostsAside(tableau: Tableau): Tableau {
  const { cells, denominator } = tableau.rows[0];
  const kept = cells.map((cell, column) => (column > 0 && cell < 0n ? 0n : cell));
  return { ...tableau, auxiliary: inLowestTerms(kept, denominator) };
}

/** Drops the auxiliary objective and the artificial columns. Row 0 has followed every pivot all along. */
function restoreObjective(tableau: Tableau): Tableau {
  const length = lastRealColumn(tableau) + 1;
  const rows = tableau.rows.map(({ cells, denominator }) =>
    inLowestTerms(cells.slice(0, length), denominator),
  );
  return { ...tableau, rows, auxiliary: undefined, artificials: [] };
}
