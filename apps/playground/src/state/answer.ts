import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { isSame, Job } from "../jobs/job.ts";
import { answerLane } from "../jobs/lanes.ts";
import type { Analysis } from "../worker/answer.ts";
import type { Question } from "../worker/question.ts";
import { work } from "./draft.ts";
import { isSearching, tableCells, wholeQuestion } from "./question.ts";

/** The analysis of a larger model can take far longer than its solve, so it waits to be asked for. */
const MAX_CELLS_ANALYSED_UNASKED = 40_000;

const askedFor = signal<Question>();

export const answer: Job<"answer"> = new Job(answerLane, "answer", () =>
  work.value.exercise ? undefined : wholeQuestion.value,
);

export const analysis: Job<"analysis"> = new Job(answerLane, "analysis", () => {
  const { result } = answer.state.value;
  const status = result?.output.result.status;
  const hasRanges = status === "optimal" && !isSearching.value && result?.output.objective !== undefined;
  if (!hasRanges && status !== "infeasible") return undefined;
  const isCurrent = answer.state.value.status === "done" && wholeQuestion.value !== undefined;
  const isWanted = tableCells.value <= MAX_CELLS_ANALYSED_UNASKED || askedFor.value === wholeQuestion.value;
  return isCurrent && isWanted ? wholeQuestion.value : undefined;
});

/** The analysis that goes with the answer on show, and never that of another. */
export const analysisOfAnswer: ReadonlySignal<Analysis | undefined> = computed(() => {
  const [shown, analysed] = [answer.state.value.result, analysis.state.value.result];
  return shown && isSame(shown.input, analysed?.input) ? analysed?.output : undefined;
});

export function askForAnalysis(): void {
  askedFor.value = wholeQuestion.value;
}
