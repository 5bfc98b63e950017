// Why a pivot was made, in the words of the textbooks.
import type { Step } from "@pivotkit/core";
import { type Inline, nameSpan } from "../../document/document.ts";
import { ANOTHER_OPTIMUM } from "../explain-pivot.ts";
import { compareCells, signedCell } from "../m-number.ts";
import { byCount, cellSpan, columnList, phrase, rowList, sentences, takes } from "../phrases.ts";
import type { Setting } from "../setting.ts";
import { type Words, wordsFor } from "./words.ts";

type PivotStep = Step & { kind: "pivot" };

/** A pivot, with the table that it is made in. */
interface Pivoting {
  setting: Setting;
  words: Words;
  before: Step;
  pivot: PivotStep;
}

export function pivotSentences(setting: Setting, before: Step, pivot: PivotStep): Inline {
  const at = { setting, words: wordsFor(setting, before), before, pivot };
  return sentences([choice(at), action(at), outcome(at)]);
}

function outcome({ words, before, pivot }: Pivoting): Inline | undefined {
  const { degenerate, stage } = pivot.reason;
  if (degenerate && stage === "dual")
    return phrase`The pivot is degenerate: ${words.objective} stays as it is.`;
  if (degenerate && stage !== "drive-out")
    return "The pivot is degenerate: the basis changes, but not the point.";
  return stage === "optimisation" && before.tableau[0][pivot.column] === "0" ? ANOTHER_OPTIMUM : undefined;
}

function choice(at: Pivoting): Inline {
  const { setting, words, before, pivot } = at;
  const { stage, candidates } = pivot.reason;
  const [entering, leaving] = exchanged(pivot);
  switch (stage) {
    case "artificials":
    case "optimisation":
      return phrase`${columnChoice(at)} ${rowChoice(at)}`;
    case "dual":
      return phrase`${dualRowChoice(at)} ${dualColumnChoice(at)}`;
    case "drive-out":
      return phrase`The artificial ${leaving} is still basic, at 0, so ${entering} takes its place.`;
    case "last-column":
      return phrase`The principal row, row ${before.principalRow}, has no basic variable, and a ${words.limiting} ${words.entry} for ${columnList(before, candidates)}; ${entering} enters. ${rowChoice(at)}`;
    case "elimination":
      return setting.costs.has(pivot.reason.entering)
        ? phrase`Row ${pivot.row} has no basic variable, so ${entering} is made basic in it.`
        : phrase`${entering} enters and ${leaving}, the most negative, leaves. That makes the ${words.table} feasible.`;
  }
}

function exchanged({ reason }: PivotStep): [entering: Inline, leaving: Inline] {
  return [nameSpan(reason.entering), reason.leaving === undefined ? "nothing" : nameSpan(reason.leaving)];
}

/** Those of the candidates whose cell is least. */
function leastOf(candidates: readonly number[], cell: (candidate: number) => string): number[] {
  const least = candidates.map(cell).reduce((a, b) => (compareCells(a, b) <= 0 ? a : b));
  return candidates.filter((candidate) => cell(candidate) === least);
}

function columnChoice({
  words: { price, improving, priceSign, objective },
  before,
  pivot,
}: Pivoting): Inline {
  const { candidates, chosenBy } = pivot.reason;
  const [entering] = exchanged(pivot);
  const [costs] = before.tableau;
  if (costs[pivot.column] === "0") {
    return phrase`The ${price} of ${entering} is 0, so it can enter without changing ${objective}.`;
  }
  const value = cellSpan(signedCell(priceSign, costs[pivot.column]));
  const best = leastOf(candidates, (column) => costs[column]);
  if (!best.includes(pivot.column)) {
    return phrase`${columnList(before, candidates)} each have a ${improving} ${price}; ${takes(chosenBy)} ${entering}, with ${value}.`;
  }
  if (best.length === 1)
    return phrase`${entering} has the most ${improving} ${price}, ${value}, so it enters.`;
  const which =
    best[0] === pivot.column
      ? phrase`the first, ${entering}, enters`
      : phrase`${takes(chosenBy)} ${entering}`;
  return phrase`${columnList(before, best)} tie for the most ${improving} ${price}, ${value}; ${which}.`;
}

function rowChoice({ setting, before, pivot }: Pivoting): Inline {
  const { ratios, ties, tieBrokenBy, leaving: name } = pivot.reason;
  const [entering, leaving] = exchanged(pivot);
  const ratio = cellSpan(ratios[pivot.row] ?? "");
  const least =
    setting.layout === "dictionary"
      ? phrase`The tightest limit is ${entering} ≤ ${ratio}, from ${rowList(ties)}`
      : phrase`The minimum ratio is ${ratio}, in ${rowList(ties)}`;
  if (pivot.row === before.principalRow)
    return phrase`${least}, so the principal row gets its basic variable.`;
  if (ties.length === 1) return phrase`${least}, so ${leaving} leaves.`;
  if (tieBrokenBy === "lexicographic" && !setting.costs.has(name ?? "")) {
    return phrase`${least}; the artificial ${leaving} leaves first.`;
  }
  if (ties[0] === pivot.row) return phrase`${least}; the topmost, ${leaving}, leaves.`;
  const why = tieBrokenBy === "lexicographic" ? ", which rules out a cycle" : "";
  return phrase`${least}; ${takes(tieBrokenBy)} row ${pivot.row}${why}, so ${leaving} leaves.`;
}

function dualRowChoice({ words: { side }, before, pivot }: Pivoting): Inline {
  const { candidates, chosenBy } = pivot.reason;
  const [, leaving] = exchanged(pivot);
  const value = cellSpan(before.tableau[pivot.row][0]);
  return leastOf(candidates, (row) => before.tableau[row][0]).includes(pivot.row)
    ? phrase`Dual simplex: ${leaving} has the most negative ${side}, ${value}, so it leaves.`
    : phrase`Dual simplex: the ${side} is negative in ${rowList(candidates)}; ${takes(chosenBy)} row ${pivot.row}, so ${leaving} leaves.`;
}

function dualColumnChoice({ words: { price, yielding, entry }, before, pivot }: Pivoting): Inline {
  const { ratios, ties } = pivot.reason;
  const [entering] = exchanged(pivot);
  const which = byCount(ties, ", so ", "; of these, ");
  return phrase`Dividing each ${price} by a ${yielding} ${entry} of that row, the least ratio in size is ${cellSpan(ratios[pivot.column] ?? "")}, for ${columnList(before, ties)}${which}${entering} enters.`;
}

function action({ setting: { layout }, pivot }: Pivoting): Inline {
  const [entering] = exchanged(pivot);
  if (layout === "dictionary")
    return phrase`Solve row ${pivot.row} for ${entering}, and substitute it in the other rows.`;
  return phrase`The ${layout === "cj-zj" ? "key" : "pivot"} element is ${cellSpan(pivot.reason.element)}.`;
}
