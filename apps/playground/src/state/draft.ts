// The open draft, and every way in which it changes.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Attachment } from "../keep/attachment.ts";
import { type Draft, DraftStore, newDraft } from "../keep/drafts.ts";
import { examples } from "../keep/gallery.ts";
import { isKeystroke, isReplaced } from "../keep/replacement.ts";
import type { Place, Strategy, View, Work } from "../keep/work.ts";
import { isEmbedded } from "./embedded.ts";
import { type Notice, notice } from "./notice.ts";

/** A pause in typing that is long enough to solve in, and too short to feel. */
const TYPING_PAUSE_MS = 120;
const SAVE_DELAY_MS = 400;

export const store: DraftStore = new DraftStore(
  () => localStorage,
  () => sessionStorage,
);

const current = signal(
  isEmbedded ? firstDraft({ title: "", model: "" }) : (store.resume() ?? firstDraft(examples()[0])),
);
const openings = signal(0);
const settled = signal(current.value.work.model);
const storageRefused = signal(false);
let typingTimer: number | undefined;
let saveTimer: number | undefined;

export const draft: ReadonlySignal<Draft> = current;
export const work: ReadonlySignal<Work> = computed(() => current.value.work);
export const view: ReadonlySignal<View> = computed(() =>
  work.value.exercise ? "hand" : current.value.place.view,
);
export const approvedCode: ReadonlySignal<string | undefined> = computed(() => current.value.approvedCode);
/** Counts the drafts opened, so that what belongs to one is not shown with the next. */
export const opening: ReadonlySignal<number> = openings;
/** The model as it stood at the latest pause in typing. */
export const settledModel: ReadonlySignal<string> = settled;
/** Whether the browser refused to store the open draft. */
export const unsaved: ReadonlySignal<boolean> = storageRefused;

function firstDraft({ title, model }: Pick<Work, "title" | "model">): Draft {
  const rivals: Strategy[] = [
    { start: "two-phase" },
    { principalRow: "bland", entering: "bland", leaving: "bland" },
  ];
  return newDraft({ title, model, strategy: {}, rivals, ruleCode: "", relax: false, seed: 0 });
}

function change(part: Partial<Draft>): void {
  current.value = { ...current.value, ...part };
  if (notice.value?.action) notice.value = undefined;
  clearTimeout(saveTimer);
  saveTimer = window.setTimeout(saveChanges, SAVE_DELAY_MS);
}

/** Saves at once whatever is waiting to be saved. */
export function saveChanges(): void {
  if (saveTimer === undefined || isEmbedded) return;
  clearTimeout(saveTimer);
  saveTimer = undefined;
  const { saved, safe } = store.save(current.value);
  current.value = saved;
  storageRefused.value = !safe;
}

export function changeSettings(part: Partial<Work>): void {
  change({ work: { ...work.value, ...part } });
}

export function moveTo(part: Partial<Place>): void {
  change({ place: { ...current.value.place, ...part } });
}

export function editModel(model: string): void {
  const { title, model: before } = work.value;
  const keepsTitle = current.value.ownTitle || title === "" || !isReplaced(before, model);
  // Anything that is pasted may be another model, which nobody has asked to relax.
  const relax = work.value.relax && isKeystroke(before, model);
  change({ edited: true, work: { ...work.value, model, relax, title: keepsTitle ? title : "" } });
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(() => (settled.value = model), TYPING_PAUSE_MS);
}

export function editTitle(title: string): void {
  change({ ownTitle: true, work: { ...work.value, title } });
}

export function editData(data: Attachment[]): void {
  change({ edited: true, work: { ...work.value, data: data.length > 0 ? data : undefined } });
}

export function editRule(ruleCode: string): void {
  change({ edited: true, work: { ...work.value, ruleCode } });
}

/** The reader has asked for this code to run. Nothing else sets `approvedCode`. */
export function approveRule(code: string): void {
  const strategy = { ...work.value.strategy, ownRule: true };
  // A link says which of its strategies use the rule.
  const chosen =
    current.value.ruleFromLink && usesOwnRule(work.value) ? work.value : { ...work.value, strategy };
  change({ approvedCode: code, ruleFromLink: false, work: chosen });
}

export function discardRule(): void {
  const strategy = { ...work.value.strategy, ownRule: undefined };
  const rivals = work.value.rivals.filter(({ ownRule }) => !ownRule);
  change({ ruleFromLink: false, work: { ...work.value, strategy, rivals, ruleCode: "" } });
}

export function usesOwnRule({ strategy, rivals }: Work): boolean {
  return [strategy, ...rivals].some(({ ownRule }) => ownRule);
}

/** Opens a draft in place of the present one, which is kept if it was typed in. */
export function openDraft(next: Draft): void {
  saveChanges();
  clearTimeout(typingTimer);
  const previous = current.value;
  // The editor holds every line end as one character, and diagnostics must count as it does.
  const model = next.work.model.replace(/\r\n?/g, "\n");
  batch(() => {
    current.value = next;
    changeSettings({ model });
    settled.value = model;
    openings.value++;
    notice.value = previous.id === next.id ? undefined : wayBackTo(previous);
  });
  saveChanges();
}

function wayBackTo(previous: Draft): Notice | undefined {
  const { title, model } = previous.work;
  const action = { label: "Go back", run: () => openDraft(previous) };
  if (isEmbedded) return undefined;
  if (previous.edited) return { text: "Your work is kept under Drafts.", action };
  const isAtHand = model === "" || examples().some((example) => example.model === model);
  return isAtHand ? undefined : { text: `Closed ${title || "the model"}.`, action };
}

/** Opens a model under the present start and rules, so that one rule can be tried on many models. */
export function openModel(title: string, model: string, view: View = current.value.place.view): void {
  const { approvedCode, ruleFromLink } = current.value;
  const next = newDraft(
    {
      ...work.value,
      title,
      model,
      format: undefined,
      data: undefined,
      relax: false,
      hand: undefined,
      exercise: undefined,
    },
    { view, table: 0 },
  );
  openDraft({ ...next, approvedCode, ruleFromLink });
}
