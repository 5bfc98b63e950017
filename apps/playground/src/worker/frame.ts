// A frame is one table of a solve, marked for the step that comes next, as it would be in hand work.
import type { Cell, PivotReason, Step, StepTable } from "@pivotkit/core";
import type { Span } from "@pivotkit/report";
import {
  derivationOf,
  explanationOf,
  hasTable,
  type Inline,
  introductionOf,
  type LaidOutTable,
  layOut,
  rowOperations,
  settingOf,
  type Sheet,
  sheetsOf,
  spansOf,
  titleOf,
} from "@pivotkit/report/internal";

/** What the next step looks at and chooses. */
export interface Marks {
  /** The pivot; in step 2, the `b` of the principal row. */
  chosen?: Cell;
  /** The row and the column that the step is about. */
  row?: number;
  column?: number;
  candidateRows?: number[];
  candidateColumns?: number[];
  /** The ratio test of the entering column, by row. */
  rowRatios?: Ratios;
  /** The dual ratio test, or in step 3 the least ratio of each candidate, by column. */
  columnRatios?: Ratios;
  /** Step 3: the rows in which each candidate has its least ratio. */
  scan?: PivotReason["scan"];
}

export interface Ratios {
  values: (string | null)[];
  least: number[];
}

export interface Frame
  extends
    Pick<StepTable, "columns" | "rows" | "basis" | "principalRow" | "rowZero">,
    Omit<LaidOutTable, "cells"> {
  title: string;
  /** Each row's cells, joined by spaces: a million separate strings would stall the page as it received them. */
  lines: string[];
}

/** What is done with a table, and why. */
export interface Commentary {
  /** How the first table came from the model. */
  introduction: Span[];
  /** The lines that lead to the cut that it has gained. */
  derivation: Span[][];
  /** The reason for the next step, or the conclusion. */
  explanation: Span[];
  operations: Span[][];
}

/** The tables of a solve, in the layout that it was made for. */
export function sheetsIn(steps: readonly Step[]): Sheet[] {
  return [...sheetsOf(steps, settingOf)];
}

export function frameOf(sheet: Sheet): Frame {
  const { cells, ...table } = layOut(sheet);
  const { columns, rows, basis, principalRow, rowZero } = sheet.step;
  // While a row lacks its basic column, the corner of the paper's table is not the objective.
  const value = table.layout === "paper" && rowZero === "costs" ? sheet.step.objective : table.value;
  const lines = cells.map((row) => row.join(" "));
  return { ...table, title: titleOf(sheet), value, lines, columns, rows, basis, principalRow, rowZero };
}

export function commentaryOf(sheet: Sheet): Commentary {
  return {
    introduction: spansIn(introductionOf(sheet)),
    derivation: derivationOf(sheet).map(spansIn),
    explanation: spansIn(explanationOf(sheet)),
    operations: rowOperations(sheet).map(spansIn),
  };
}

export function spansIn(inline: Inline): Span[] {
  return spansOf(inline).filter(({ text }) => text !== "");
}

/** The steps that have a table of their own. */
export function tablesOf(steps: readonly Step[]): Step[] {
  return steps.filter(hasTable);
}

export function marksOf(next: Step | undefined): Marks {
  switch (next?.kind) {
    case "pivot":
      return pivotMarks(next, next.reason);
    case "principal-row": {
      const { row, candidates } = next.reason;
      return { chosen: { row, column: 0 }, row, candidateRows: candidates };
    }
    case "drop-row":
    case "infeasible":
      return { row: next.reason.row };
    case "unbounded":
      return { column: next.reason.column };
    default:
      return {};
  }
}

function pivotMarks({ row, column }: Cell, { stage, candidates, ratios, ties, scan }: PivotReason): Marks {
  const pivot = { chosen: { row, column }, row, column };
  const test = { values: ratios, least: ties };
  if (stage === "elimination" || stage === "drive-out") return pivot;
  if (stage === "dual") return { ...pivot, candidateRows: candidates, columnRatios: test };
  const marks = { ...pivot, candidateColumns: candidates, rowRatios: test };
  if (!scan) return marks;
  const values: Ratios["values"] = [];
  for (const { column, ratio } of scan) values[column] = ratio;
  return { ...marks, scan, columnRatios: { values, least: [] } };
}

/** The first table of the second phase, or `undefined` if the solve never got there. */
export function firstFeasible(tables: number, phase2Pivots: number, status?: string): number | undefined {
  const reached = phase2Pivots > 0 || status === "optimal" || status === "unbounded";
  return reached ? tables - 1 - phase2Pivots : undefined;
}
