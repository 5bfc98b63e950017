import type { Result } from "@pivotkit/core";
import type { Span } from "@pivotkit/report";
import { reducedCostSentences, type Sheet } from "@pivotkit/report/internal";
import { resultOf } from "./answer.ts";
import { spansIn } from "./frame.ts";
import type { Report } from "./protocol.ts";
import type { Question } from "./question.ts";

const OTHER_BASIS =
  "Answer ends in another optimal basis. The optimum is degenerate, so its reduced costs differ from these, and both are right.";

/** For an optimal table, how it stands to the reduced costs that Answer shows. */
export async function pricesNote(
  question: Question,
  sheet: Sheet,
  result: Result | undefined,
  report: Report,
): Promise<Span[]> {
  if (sheet.next?.kind !== "optimal" || result?.status !== "optimal") return [];
  const answer = await resultOf(question, report);
  const differs =
    answer.status === "optimal" &&
    Object.entries(result.reducedCosts).some(([name, cost]) => !cost.equals(answer.reducedCosts[name]));
  return spansIn(differs ? OTHER_BASIS : reducedCostSentences(sheet, result.reducedCosts));
}
