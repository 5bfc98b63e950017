// The method that an integer model is shown by, and the reader's own branches or cuts. Both are part of the draft.
import type { Choice } from "@pivotkit/integer/internal";
import { computed, type ReadonlySignal } from "@preact/signals";
import { digest } from "../keep/digest.ts";
import { changeSettings, view, work } from "../state/draft.ts";
import { isSearching, wholeQuestion } from "../state/question.ts";
import type { MethodQuestion } from "../worker/classroom.ts";

export const method: ReadonlySignal<MethodQuestion["method"]> = computed(
  () => work.value.method ?? "branch-and-bound",
);

const subject = computed(() => {
  const { model, format, data } = wholeQuestion.value ?? {};
  return digest(JSON.stringify([model?.trim(), format, data, method.value]));
});

/** What the question about an integer model's steps has beyond that about a linear program's. */
export const methodQuestion: ReadonlySignal<MethodQuestion | undefined> = computed(() => {
  if (!isSearching.value) return undefined;
  const { splits } = work.value;
  const choices = splits?.subject === subject.value ? splits.choices : [];
  return { method: method.value, ...(view.value === "hand" && { choices }) };
});

export function setChoices(choices: Choice[]): void {
  changeSettings({ splits: choices.length > 0 ? { subject: subject.value, choices } : undefined });
}
