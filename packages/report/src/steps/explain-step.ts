import type { Step, StepReasons } from "@pivotkit/core";
import { type Inline, nameSpan, plainText, type Span, spansOf } from "../document/document.ts";
import { additionSentences, endingSentences } from "../subproblems/explain-subproblem.ts";
import { negativeRowChoice, pivotSentences } from "./explain-pivot.ts";
import { byCount, cellSpan, columnList, listOf, phrase, rowList, substitutionList } from "./phrases.ts";

/**
 * Says what a step did and why, in a few sentences of plain text. Rows are numbered as in the table before
 * it. Names appear as the model has them, so the text must be escaped to go into markup.
 */
export function explainStep(step: Step): string {
  return plainText(standingAlone(step));
}

/** The text of {@link explainStep} in pieces, with its names and numbers marked for typesetting. */
export function explainStepInSpans(step: Step): Span[] {
  return spansOf(standingAlone(step)).filter(({ text }) => text !== "");
}

function standingAlone(step: Step): Inline {
  const { kind, subproblem } = step;
  if (kind === "start" && subproblem?.parent) return additionSentences(step, subproblem);
  const usual = (): Inline => stepSentences(step);
  return kind !== "start" && subproblem ? endingSentences(step, subproblem, usual) : usual();
}

export function stepSentences(step: Step): Inline {
  switch (step.kind) {
    case "start":
      return startSentences(step.reason);
    case "pivot":
      return pivotSentences(step);
    case "drop-row": {
      const aside = step.rowZero === "costs" ? "" : ", apart from the artificials";
      return phrase`Row ${step.reason.row} (${nameSpan(step.reason.name)}) reads 0 = 0${aside}. It is redundant, and is dropped.`;
    }
    case "principal-row":
      return principalRowSentences(step.reason);
    case "add-artificials":
      return artificialSentences(step.reason, step.rowZero === "big-m");
    case "set-costs-aside":
      return phrase`The dual simplex method needs a row 0 with no negative cost. Until the table is feasible, it takes 0 as the cost of ${columnList(step, step.reason.columns)}.`;
    case "restore-objective":
      return step.reason.dropped.length > 0
        ? "Every artificial is 0, so the table is feasible. Their columns are dropped, and row 0 holds the costs alone."
        : "No b is negative, so the table is feasible. Row 0 holds the true costs again.";
    case "optimal": {
      const { zeroCostColumns } = step.reason;
      const others = phrase` Raising ${columnList(step, zeroCostColumns)} costs nothing, so the optimum may not be the only one.`;
      return phrase`No cost is negative, so the table is optimal. The objective is ${cellSpan(step.objective)}.${zeroCostColumns.length > 0 ? others : ""}`;
    }
    case "infeasible":
      return phrase`${infeasibleSentence(step.reason, step.principalRow, step.basis)} The model is infeasible.`;
    case "unbounded":
      return phrase`${columnList(step, [step.reason.column])} has a negative cost and no positive entry, so it can rise without end. The model is unbounded.`;
    case "cycled":
      return `The last ${step.reason.length} pivots have led back to the same table, and the rule keeps making them. It cycles; lexicographic and bland never do.`;
  }
}

function startSentences({ sense, substitutions, negated }: StepReasons["start"]): Inline {
  const objective =
    sense === "max"
      ? "The negated objective is minimised: row 0 holds its costs, and the corner holds the model's objective."
      : "Row 0 holds the costs, and the corner holds the objective, negated.";
  const flipped = phrase` In ${rowList(negated)} a ≥ constraint is negated, so that its slack is basic.`;
  const replaced = phrase` So that every column starts from 0, put ${substitutionList(substitutions)}.`;
  return phrase`The model in standard form. ${objective}${negated.length > 0 ? flipped : ""}${substitutions.length > 0 ? replaced : ""}`;
}

function principalRowSentences({ row, candidates, chosenBy, added }: StepReasons["principal-row"]): Inline {
  const targets = added.every(({ multiple }) => multiple === "1")
    ? phrase`to ${rowList(added.map((other) => other.row))}`
    : listOf(
        added.map(
          (other) =>
            phrase`${other.multiple === "1" ? "once" : [cellSpan(other.multiple), " times"]} to row ${other.row}`,
        ),
      );
  const adding = added.length > 0 ? phrase` and then added ${targets}` : "";
  return phrase`Step 2. ${negativeRowChoice(candidates, row, chosenBy)} This principal row is negated${adding}. Now no b is negative, and only row ${row} lacks a basic column.`;
}

function artificialSentences(
  { negated, artificials }: StepReasons["add-artificials"],
  bigM: boolean,
): Inline {
  const flipped = negated.length > 0 ? phrase`Negating ${rowList(negated)} leaves no b negative. ` : "";
  if (artificials.length === 0)
    return phrase`${flipped}Every row has a unit column, so no artificial is needed.`;
  const rows = rowList(artificials.map(({ row }) => row));
  const names = listOf(artificials.map(({ name }) => nameSpan(name)));
  const objective = bigM
    ? "An artificial costs M, which stands for a number larger than any other; row 0 has that priced out."
    : "Phase 1 minimises w, the sum of the artificials, which row 0 now holds.";
  return phrase`${flipped}For want of a unit column, ${rows} ${byCount(artificials, "gets the artificial", "get the artificials")} ${names}. ${objective} An artificial that leaves the basis never enters again.`;
}

function infeasibleSentence(
  { row, value }: StepReasons["infeasible"],
  principalRow: number,
  basis: readonly number[],
): Inline {
  const b = cellSpan(value);
  if (row === 0) return phrase`The sum of the artificials is ${b}, and no column can lower it.`;
  if (row === principalRow) {
    return phrase`Step 3. The principal row has no positive entry, so it cannot add up to its b of ${b}.`;
  }
  if (basis[row] === 0) return phrase`Step 1. Row ${row} reads 0 = ${b}.`;
  return phrase`Row ${row} has no negative entry, so it cannot add up to its b of ${b}.`;
}
