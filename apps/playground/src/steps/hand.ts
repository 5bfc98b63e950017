// The pivots that the reader has made by hand, and where they lead. They are part of the draft.
import type { Cell } from "@pivotkit/core";
import { computed, type ReadonlySignal } from "@preact/signals";
import { Job } from "../jobs/job.ts";
import { viewLane } from "../jobs/lanes.ts";
import { digest } from "../keep/digest.ts";
import type { HandWork } from "../keep/work.ts";
import { changeSettings, view, work } from "../state/draft.ts";
import { layout, question, tableCells } from "../state/question.ts";
import { start } from "./method.tsx";

/** Every cell is judged after every choice. */
const MAX_CELLS = 100_000;

export const isTooLarge: ReadonlySignal<boolean> = computed(() => tableCells.value > MAX_CELLS);

/**
 * Choices hold for one model and one first table, which the textbooks' layouts share but for the two-phase
 * dictionary. Under other rules only the hint changes.
 */
const subject = computed(() => {
  const { model, format, data } = question.value ?? {};
  const hasOwnTable =
    layout.value === "paper" || (layout.value === "dictionary" && start.value === "two-phase");
  return digest(JSON.stringify([model?.trim(), format, data, start.value, hasOwnTable && layout.value]));
});

export const hand: ReadonlySignal<Omit<HandWork, "subject">> = computed(() =>
  work.value.hand?.subject === subject.value ? work.value.hand : { choices: [] },
);

export const position: Job<"byHand"> = new Job(viewLane, "byHand", () =>
  view.value === "hand" && question.value && !isTooLarge.value
    ? { ...question.value, choices: hand.value.choices, exercise: work.value.exercise }
    : undefined,
);

let hasChosen = false;

/** Whether the focus has gone with something that the reader's own choice took off the page. */
export function isFocusLost(): boolean {
  const focused = document.activeElement;
  return hasChosen && (focused === document.body || Boolean(focused?.hasAttribute("data-resting")));
}

export function setChoices(choices: Cell[], entries?: HandWork["entries"]): void {
  hasChosen = true;
  changeSettings({ hand: choices.length > 0 ? { subject: subject.value, choices, entries } : undefined });
}
