import type { PivotReason, Step } from "@pivotkit/core";
import { type Inline, nameSpan } from "../document/document.ts";
import { byCount, cellSpan, listOf, phrase, rowList, takes } from "./phrases.ts";

type PivotStep = Step & { kind: "pivot" };

export const ANOTHER_OPTIMUM = "This gives another optimum, and every point between the two is optimal too.";

/** Why a pivot was made: the column, the row, and what it does. */
export function pivotSentences(step: PivotStep): Inline {
  const { reason, row, columns, rowZero, principalRow } = step;
  const names = (numbers: readonly number[]): Inline =>
    listOf(numbers.map((column) => nameSpan(columns[column])));
  const entering = nameSpan(reason.entering);
  const leaving = reason.leaving === undefined ? "" : phrase` and ${nameSpan(reason.leaving)} leaves`;
  const still = reason.degenerate && reason.stage !== "drive-out" ? " The pivot is degenerate." : "";
  const pivot = phrase`Pivot on ${cellSpan(reason.element)} in row ${row}: ${entering} enters${leaving}.${still}`;
  const improving = (what: string): Inline =>
    reason.candidates.length === 1
      ? phrase`Only ${entering} has ${what}.`
      : phrase`${names(reason.candidates)} each have ${what}; ${takes(reason.chosenBy)} ${entering}.`;

  switch (reason.stage) {
    case "elimination": {
      const choice = reason.candidates.length > 1 ? ", and any of its nonzero entries can give it one" : "";
      return phrase`Step 1. Row ${row} has no basic column${choice}. ${pivot}`;
    }
    case "last-column":
      return phrase`Step ${reason.paperStep ?? "3"}. The principal row is positive in ${names(reason.candidates)}. ${lastColumnChoice(reason, row, principalRow, names)} ${pivot}${principalRow ? "" : " This ends the first phase."}`;
    case "artificials": {
      const what = rowZero === "big-m" ? "a negative multiple of M in row 0" : "a negative entry in row 0";
      return phrase`Phase 1. ${improving(what)} ${ratioTest(reason, row)} ${pivot}`;
    }
    case "drive-out":
      return phrase`The artificial of row ${row} is still basic, at 0, and is driven out. ${pivot}`;
    case "dual":
      return phrase`Dual simplex. ${negativeRowChoice(reason.candidates, row, reason.chosenBy)} ${dualRatioTest(reason, names)} ${pivot}`;
    case "optimisation":
      if (isBetweenOptima(step)) {
        return phrase`${entering} costs nothing, so it can enter without changing the objective. ${ratioTest(reason, row)} ${pivot}${still ? "" : ` ${ANOTHER_OPTIMUM}`}`;
      }
      return phrase`Step 4, the simplex method. ${improving("a negative cost")} ${ratioTest(reason, row)} ${pivot}`;
  }
}

/** Only a person makes such a pivot. The column that left has the cost 0 only if the one that entered had. */
function isBetweenOptima(step: PivotStep): boolean {
  const { chosenBy, leaving = "" } = step.reason;
  return chosenBy === undefined && step.tableau[0][step.columns.lastIndexOf(leaving)] === "0";
}

export function negativeRowChoice(
  candidates: readonly number[],
  row: number,
  rule: string | undefined,
): Inline {
  if (candidates.length === 1) return phrase`Only row ${row} has a negative b.`;
  return phrase`b is negative in ${rowList(candidates)}; ${takes(rule)} row ${row}.`;
}

function lastColumnChoice(
  reason: PivotReason,
  row: number,
  principalRow: number,
  names: (columns: number[]) => Inline,
): Inline {
  const { scan = [], ratios, candidates } = reason;
  const choice = (among: readonly number[]): Inline =>
    among.length > 1 ? phrase`; ${takes(reason.chosenBy)} ${nameSpan(reason.entering)}` : "";
  const ending = scan.filter(({ rows }) => rows.includes(row)).map(({ column }) => column);
  if (reason.paperStep === "3.2") {
    // Without the scan of step 3.1, a column that would end the phase may have been passed over.
    const missed = scan.some(({ rows }) => rows.includes(principalRow));
    const columns = missed ? "the column chosen" : byCount(candidates, "that column", "any of them");
    return phrase`It does not have the least ratio in ${columns}${choice(candidates)}. ${ratioTest(reason, row)}`;
  }
  const where = ending.length === 1 ? phrase`, ${cellSpan(ratios[row] ?? "")},` : "";
  const tie =
    reason.ties.length > 1
      ? phrase` It wins the tie with ${rowList(reason.ties.filter((other) => other !== row))}.`
      : "";
  return phrase`It has the least ratio${where} in ${names(ending)}${choice(ending)}.${tie}`;
}

function ratioTest({ ratios, ties, tieBrokenBy }: PivotReason, row: number): Inline {
  const tie = ties.length > 1 ? phrase`; ${takes(tieBrokenBy)} row ${row}` : "";
  return phrase`The least ratio is ${cellSpan(ratios[row] ?? "")}, in ${rowList(ties)}${tie}.`;
}

function dualRatioTest(
  { ratios, ties, tieBrokenBy, entering }: PivotReason,
  names: (columns: number[]) => Inline,
): Inline {
  const tie = ties.length > 1 ? phrase`; ${takes(tieBrokenBy)} ${nameSpan(entering)}` : "";
  return phrase`Over its negative entries, the least ratio of cost to size is ${cellSpan(ratios[ties[0]] ?? "")}, in ${names(ties)}${tie}.`;
}
