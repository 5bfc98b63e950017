// Works out why a move was made, from the tables before and after it.
import { rational } from "../numbers/rational.ts";
import type { Start } from "../result/stats.ts";
import { columnName, type TableauForm } from "./form.ts";
import type { Move } from "./moves.ts";
import { negativeRows } from "./paper.ts";
import { tightestColumns, tightestRows } from "./ratio-test.ts";
import { entry, type Row } from "./row.ts";
import type { PivotReason, StepReasons } from "./step.ts";
import { columnsWhere, isNegative, type Tableau } from "./tableau.ts";
import { isDegenerate } from "./walk.ts";

interface Setting {
  form: TableauForm;
  start: Start;
  sense: "min" | "max";
}

export function reasonFor(
  move: Move,
  before: Tableau,
  after: Tableau,
  { form, start, sense }: Setting,
): StepReasons[keyof StepReasons] {
  const { rows, origins, auxiliary, artificials } = before;
  switch (move.kind) {
    case "start":
      return { start, sense, substitutions: form.substitutions, negated: form.negatedRows, ...form.textbook };
    case "pivot":
      return pivotReason(move, before, form);
    case "drop-row":
      return { row: move.row, name: form.standard.constraintNames[origins[move.row] - 1] };
    case "principal-row": {
      const { row, candidates, chosenBy } = move;
      const others = candidates.filter((other) => other !== row);
      const added = others.map((other) => ({ row: other, multiple: multipleAdded(rows[other], rows[row]) }));
      return { row, candidates, chosenBy, added };
    }
    case "add-artificials":
      return {
        negated: move.tableau ? [] : negativeRows(before),
        artificials: after.artificials.map((row) => ({ row, name: form.artificialPrefix + row })),
      };
    case "set-costs-aside":
      return { columns: columnsWhere(before, rows[0], isNegative) };
    case "restore-objective":
      return { dropped: artificials.map((row) => form.artificialPrefix + row) };
    case "optimal":
      return { zeroCostColumns: zeroCostColumns(before, form) };
    case "infeasible": {
      const { cells, denominator } = move.row ? rows[move.row] : (auxiliary as Row);
      return { row: move.row, value: String(rational(move.row ? cells[0] : -cells[0], denominator)) };
    }
    case "unbounded":
      return { column: move.column };
    case "cycled":
      return { length: move.cycle.length };
  }
}

/** Leaves out the other half of a free variable that is basic: raising both halves changes nothing. */
function zeroCostColumns(tableau: Tableau, form: TableauForm): number[] {
  const basic = new Set<string | undefined>(
    tableau.basis.slice(1).map((column) => columnName(form, tableau, column)),
  );
  for (const { plus, minus } of form.substitutions) {
    if (plus && minus && (basic.has(plus) || basic.has(minus))) basic.add(plus).add(minus);
  }
  const costless = columnsWhere(tableau, tableau.rows[0], (cell) => cell === 0n);
  return costless.filter((column) => !basic.has(columnName(form, tableau, column)));
}

/** `max(1, b_i / b_s)`. */
function multipleAdded(row: Row, principal: Row): string {
  const multiple = rational(row.cells[0] * principal.denominator, principal.cells[0] * row.denominator);
  return multiple.n > multiple.d ? String(multiple) : "1";
}

function pivotReason(move: Move & { kind: "pivot" }, tableau: Tableau, form: TableauForm): PivotReason {
  const { stage, row, column, candidates, chosenBy, tieBrokenBy } = move;
  const { rows, basis, principalRow } = tableau;
  const reason: PivotReason = {
    stage,
    candidates,
    chosenBy,
    ratios: [],
    ties: [],
    tieBrokenBy,
    element: String(entry(rows[row], column)),
    entering: columnName(form, tableau, column),
    leaving: basis[row] ? columnName(form, tableau, basis[row]) : undefined,
    degenerate: isDegenerate(tableau, stage, move),
  };
  if (stage === "elimination") return { paperStep: "1", ...reason };
  if (stage === "drive-out") return reason;
  if (stage === "dual")
    return { ...reason, ratios: dualRatios(tableau, row), ties: tightestColumns(tableau, row) };
  reason.ratios = rows.map((other, i) => (i > 0 && other.cells[column] > 0n ? ratio(other, column) : null));
  reason.ties = tightestRows(tableau, column);
  if (stage !== "last-column") return stage === "optimisation" ? { paperStep: "4", ...reason } : reason;
  const scan = candidates.map((candidate) => {
    const tightest = tightestRows(tableau, candidate);
    return { column: candidate, ratio: ratio(rows[tightest[0]], candidate), rows: tightest };
  });
  return { paperStep: row === principalRow ? "3.1" : "3.2", ...reason, scan };
}

function ratio({ cells }: Row, column: number): string {
  return String(rational(cells[0], cells[column]));
}

function dualRatios({ rows, auxiliary }: Tableau, row: number): (string | null)[] {
  const costs = auxiliary ?? rows[0];
  const { cells, denominator } = rows[row];
  return cells.map((cell, j) =>
    j > 0 && cell < 0n ? String(rational(costs.cells[j] * denominator, -cell * costs.denominator)) : null,
  );
}
