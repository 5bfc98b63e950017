// Which cells of a table a person may pivot on, and what is wrong with each of the others.
import { OptionError } from "../errors.ts";
import type { Result } from "../result/result.ts";
import { decide, openColumns, openRows } from "./decide.ts";
import type { Turn } from "./moves.ts";
import { tightestColumns, tightestRows } from "./ratio-test.ts";
import { TableauSolver } from "./solver.ts";
import type { PivotStage, Step } from "./step.ts";
import { columnsWhere, isNonzero, lastRealColumn } from "./tableau.ts";
import { traceOf } from "./trace.ts";
import type { Walk } from "./walk.ts";

/**
 * A choice by hand: a pivot; or, with `column` 0, the principal row of step 2; or, with `row` 0, an improving
 * column that no row stops, which shows the model to be unbounded.
 */
export interface Cell {
  /** The row, as in a step's `tableau`. */
  row: number;
  /** The column, as in a step's `tableau`. */
  column: number;
}

/**
 * Why a cell may not be chosen.
 * - `not-a-pivot`: it is in row 0 or column 0.
 * - `not-in-b`: step 2 chooses a row, by its cell in column 0.
 * - `row-has-basic`: step 1 pivots only in rows with no basic column.
 * - `row-not-negative`: step 2 and the dual method take a row whose `b` is negative.
 * - `column-basic`, `column-artificial`, `column-not-improving`: its column cannot enter.
 * - `other-column-ends-phase`: step 3.1 applies to another column.
 * - `entry-zero`, `entry-not-positive`, `entry-not-negative`: it has the wrong sign.
 * - `ratio-not-least`, `dual-ratio-not-least`: it fails the ratio test.
 * - `principal-row-ties`: the principal row has the same ratio, and wins.
 */
export type CellFault =
  | "not-a-pivot"
  | "not-in-b"
  | "row-has-basic"
  | "row-not-negative"
  | "column-basic"
  | "column-artificial"
  | "column-not-improving"
  | "other-column-ends-phase"
  | "entry-zero"
  | "entry-not-positive"
  | "entry-not-negative"
  | "ratio-not-least"
  | "dual-ratio-not-least"
  | "principal-row-ties";

/** The choice that a solve by hand is waiting for, in the table of its last step. */
export interface HandTurn {
  /** What the choice is for; `principal-row` is step 2. */
  stage: PivotStage | "principal-row";
  /** The cells that may be chosen. */
  legal: Cell[];
  /** The cell that the rules would choose. */
  hint: Cell;
  /** For every cell, by row and column, why it may not be chosen; `null` if it may. */
  faults: (CellFault | null)[][];
}

/** A solve by hand so far: its steps, and either the next choice or the result. It is plain data. */
export type HandSolve =
  | { steps: Step[]; turn: HandTurn; result?: undefined; onward?: undefined }
  | {
      steps: Step[];
      turn?: undefined;
      result: Result;
      /** At an optimum, the pivots that lead to another optimal table. They are legal choices too. */
      onward?: Pick<HandTurn, "legal" | "faults">;
    };

/** One solve in which a person chooses, and the rules only give hints. */
export class HandSolver extends TableauSolver {
  /**
   * Makes the given choices, and stops at the next one.
   * @throws OptionError if one of them is not legal.
   */
  byHand(choices: readonly Cell[]): HandSolve {
    const { walk } = this;
    const steps = traceOf(walk, this.model);
    walk.cycleWatch.disable();
    let turn = this.advance();
    const onward = (): Turn | undefined =>
      steps.at(-1)?.kind === "optimal" ? costlessTurn(walk) : undefined;
    for (const [position, { row, column }] of choices.entries()) {
      const open = turn ?? onward();
      if (!open || !legalCells(walk, open).some((cell) => cell.row === row && cell.column === column)) {
        throw new OptionError(`Choice ${position + 1}, of row ${row} and column ${column}, is not legal.`);
      }
      if (turn) {
        turn = this.advance({ row, column });
      } else {
        steps.pop();
        walk.pivot("optimisation", open.candidates, { row, column });
        walk.make({ kind: "optimal" });
      }
    }
    if (turn) return { steps, turn: handTurn(walk, turn) };
    const open = onward();
    return { steps, result: this.result(), ...(open && { onward: judged(walk, open) }) };
  }
}

/** In an optimal table, a column that costs nothing may enter. */
function costlessTurn({ tableau }: Walk): Turn {
  const costless = columnsWhere(tableau, tableau.rows[0], (cell) => cell === 0n);
  return { stage: "optimisation", candidates: costless.filter((column) => !tableau.basis.includes(column)) };
}

function handTurn(walk: Walk, turn: Turn): HandTurn {
  const { legal, faults } = judged(walk, turn);
  const { row, column } = decide(walk, turn);
  return { stage: turn.stage, legal, hint: { row, column }, faults };
}

function judged(walk: Walk, turn: Turn): Pick<HandTurn, "legal" | "faults"> {
  const legal = legalCells(walk, turn);
  const faults: HandTurn["faults"] = walk.tableau.rows.map(({ cells }, row) =>
    cells.map((_, column) => faultOf(walk, turn, legal, { row, column })),
  );
  for (const { row, column } of legal) faults[row][column] = null;
  return { legal, faults };
}

function legalCells(walk: Walk, turn: Turn): Cell[] {
  const { tableau } = walk;
  const inRows = (columns: (row: number) => number[]): Cell[] =>
    turn.candidates.flatMap((row) => columns(row).map((column) => ({ row, column })));
  if (turn.stage === "elimination")
    return inRows((row) => columnsWhere(tableau, tableau.rows[row], isNonzero));
  if (turn.stage === "principal-row") return inRows(() => [0]);
  if (turn.stage === "dual") return inRows((row) => tightestColumns(tableau, row));
  return openColumns(walk, turn).flatMap((column) => {
    const rows = openRows(tableau, column);
    const isEndless = rows.length === 0 && tableau.rows[0].cells[column] < 0n;
    return (isEndless ? [0] : rows).map((row) => ({ row, column }));
  });
}

/** The first thing wrong with a cell that is not among the `legal` ones. */
function faultOf(
  { tableau }: Walk,
  { stage, candidates }: Turn,
  legal: Cell[],
  { row, column }: Cell,
): CellFault {
  const cell = tableau.rows[row].cells[column];
  if (stage === "principal-row") return column === 0 && row > 0 ? "row-not-negative" : "not-in-b";
  if (row === 0 || column === 0) return "not-a-pivot";
  if (stage === "elimination") return candidates.includes(row) ? "entry-zero" : "row-has-basic";
  if (stage === "dual") {
    if (!candidates.includes(row)) return "row-not-negative";
    return cell < 0n ? "dual-ratio-not-least" : "entry-not-negative";
  }
  if (tableau.basis.includes(column)) return "column-basic";
  if (column > lastRealColumn(tableau)) return "column-artificial";
  if (!candidates.includes(column)) return "column-not-improving";
  if (cell <= 0n) return "entry-not-positive";
  if (!tightestRows(tableau, column).includes(row)) return "ratio-not-least";
  return legal.some((other) => other.column === column) ? "principal-row-ties" : "other-column-ends-phase";
}
