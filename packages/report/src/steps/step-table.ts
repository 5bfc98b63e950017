import type { Step } from "@pivotkit/core";
import { type Inline, nameSpan, type Table } from "../document/document.ts";
import { cellSpan, marked } from "./phrases.ts";

/** The row's number and its basic variable come before column 0. */
const LABEL_COLUMNS = 2;

const ROW_ZERO_LABELS = { costs: "cost", artificials: "w", "big-m": "cost", "set-aside": "cost′" };

/** A step's table. As in hand work, it has the ratios and the marked pivot of the step that comes next. */
export function stepTable(step: Step, next: Step | undefined): Table {
  const { tableau, columns, basis, principalRow, rowZero } = step;
  const head: Inline[] = ["row", "basis", "b", ...columns.slice(1).map(nameSpan)];
  const label = (row: number): Inline => {
    if (row === 0) return ROW_ZERO_LABELS[rowZero];
    if (row === principalRow) return { text: "(principal)", style: "warning" };
    return basis[row] === 0 ? "" : nameSpan(columns[basis[row]]);
  };
  const rows = tableau.map((cells, row): Inline[] => [String(row), label(row), ...cells.map(cellSpan)]);
  const align = head.map((_, column): "left" | "right" => (column === 1 ? "left" : "right"));
  const linesAfter = [LABEL_COLUMNS - 1, LABEL_COLUMNS];
  const linesBelow = [0];
  const addColumn = (title: string, side: "left" | "right", cell: (row: number) => Inline): void => {
    linesAfter.push(head.length - 1);
    head.push(title);
    align.push(side);
    tableau.forEach((_, row) => rows[row].push(cell(row)));
  };

  if (next?.kind === "pivot") {
    const { stage, ratios } = next.reason;
    const ratioAt = (index: number): Inline => cellSpan(ratios[index] ?? "");
    rows[next.row][LABEL_COLUMNS + next.column] = marked(cellSpan(tableau[next.row][next.column]));
    if (stage === "dual") {
      linesBelow.push(rows.length - 1);
      rows.push(["", "ratio", ...ratios.map((_, column) => ratioAt(column))]);
    } else if (ratios.length > 0) {
      addColumn("ratio", "right", ratioAt);
    }
  } else if (next?.kind === "principal-row") {
    const { row } = next.reason;
    rows[row][LABEL_COLUMNS] = marked(cellSpan(tableau[row][0]));
  }
  if (step.kind === "start" && tableau.length > 1) {
    const names = step.rows;
    addColumn("from", "left", (row) => (row === 0 ? "" : { ...nameSpan(names[row]), style: "muted" }));
  }
  return { kind: "table", head, rows, align, keyColumns: LABEL_COLUMNS + 1, linesAfter, linesBelow };
}
