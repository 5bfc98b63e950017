// The parts of a sheet, in whichever layout it has.
import type { Inline, Table } from "../document/document.ts";
import { deriveCut } from "../subproblems/derive-cut.ts";
import {
  additionSentences,
  endingSentences,
  relaxationSentences,
} from "../subproblems/explain-subproblem.ts";
import { stepSentences } from "./explain-step.ts";
import { phrase } from "./phrases.ts";
import type { Sheet } from "./sheets.ts";
import { stepTable } from "./step-table.ts";
import { openingSentences } from "./textbook/explain-opening.ts";
import { pricingSentence, textbookSentences } from "./textbook/explain-step.ts";
import { textbookTable } from "./textbook/table.ts";

/** A step's table. If there is a `next` step, its pivot and ratios are marked. */
export function sheetTable(sheet: Pick<Sheet, "setting" | "step" | "next" | "isUnpriced">): Table {
  return sheet.setting.layout === "paper" ? stepTable(sheet.step, sheet.next) : textbookTable(sheet);
}

/** For the first sheet, how its table came about. */
export function introductionOf(sheet: Sheet): Inline {
  const { subproblem, opening, step } = sheet;
  if (!subproblem || !opening) return startOf(sheet);
  return subproblem.parent
    ? additionSentences(step, subproblem)
    : [relaxationSentences(subproblem), " ", startOf(sheet)];
}

/** For the first sheet with a cut, the lines that lead to it. */
export function derivationOf({ subproblem, opening, step, setting }: Sheet): Inline[] {
  return opening && subproblem?.cut ? deriveCut(subproblem.cut, step.columns.at(-1) as string, setting) : [];
}

function startOf({ setting, opening: [first, added] = [] }: Sheet): Inline {
  if (!first) return "";
  if (setting.layout === "paper") return stepSentences(first);
  if (first.kind !== "start") return "";
  return openingSentences(setting, first, added?.kind === "add-artificials" ? added : undefined);
}

/** What is done next and why, or the conclusion. */
export function explanationOf({ setting, step, next, pivots, isUnpriced }: Omit<Sheet, "position">): Inline {
  if (isUnpriced) return pricingSentence(setting, step);
  if (!next) return "";
  const lead = next.kind === "pivot" ? `Pivot ${pivots + 1}. ` : "";
  const usual = (): Inline =>
    setting.layout === "paper"
      ? stepSentences(next)
      : phrase`${lead}${textbookSentences(setting, step, next)}`;
  return next.subproblem ? endingSentences(next, next.subproblem, usual) : usual();
}
