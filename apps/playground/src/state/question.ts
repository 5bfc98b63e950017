// From the text in the editor to the question that the views answer.
import type { Diagnostic, StepLayout } from "@pivotkit/core";
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { isSame, Job } from "../jobs/job.ts";
import { readingLane } from "../jobs/lanes.ts";
import type { Question } from "../worker/question.ts";
import type { ModelSize, Source } from "../worker/reading.ts";
import { approvedCode, opening, settledModel, work } from "./draft.ts";
import { preferences } from "./preferences.ts";

export const reading: Job<"read"> = new Job(readingLane, "read", () => ({
  model: settledModel.value,
  format: work.value.format,
  data: work.value.data,
}));

const lastRead = signal<{ source: Source; size: ModelSize; opening: number }>();

effect(() => {
  const { status, result } = reading.state.value;
  if (status !== "done" || result?.input.model !== settledModel.value) return;
  const { size } = result.output;
  if (size) lastRead.value = { source: result.input, size, opening: opening.value };
});

/** The latest text of this draft that had no errors. The views keep to it while a line is half typed. */
export const readModel: ReadonlySignal<{ source: Source; size: ModelSize } | undefined> = computed(() =>
  lastRead.value?.opening === opening.value && !isBlank.value ? lastRead.value : undefined,
);

export const isBlank: ReadonlySignal<boolean> = computed(() => settledModel.value.trim() === "");

export const diagnostics: ReadonlySignal<readonly Diagnostic[]> = computed(() => {
  const { result, failure } = reading.state.value;
  if (isBlank.value) return [];
  return failure ? [{ severity: "error", message: failure.message }] : (result?.output.diagnostics ?? []);
});

export const hasErrors: ReadonlySignal<boolean> = computed(() =>
  diagnostics.value.some(({ severity }) => severity === "error"),
);

/** Whether the model has integer variables, and the reader has not asked for its relaxation. */
export const isSearching: ReadonlySignal<boolean> = computed(
  () => Boolean(readModel.value?.size.integers) && !work.value.relax,
);

export const layout: ReadonlySignal<StepLayout> = computed(
  () => work.value.layout ?? (preferences.value.dictionary ? "dictionary" : "paper"),
);

let asked: Question | undefined;

/** What the answer is about. It stays the same object for as long as it means the same. */
export const wholeQuestion: ReadonlySignal<Question | undefined> = computed(() => {
  const { strategy, relax, seed } = work.value;
  const source = readModel.value?.source;
  const ruleCode = strategy.ownRule ? approvedCode.value : undefined;
  const next = source && { ...source, strategy, ruleCode, relax, seed, layout: layout.value };
  if (!isSame(next, asked)) asked = next;
  return asked;
});

/** The same for the views that follow pivots, which an integer model has only in its relaxation. */
export const question: ReadonlySignal<Question | undefined> = computed(() =>
  isSearching.value ? undefined : wholeQuestion.value,
);

/** About how many cells the model's table has. */
export const tableCells: ReadonlySignal<number> = computed(() => {
  const { variables = 0, constraints = 0 } = readModel.value?.size ?? {};
  return (constraints + 1) * (variables + constraints + 1);
});
