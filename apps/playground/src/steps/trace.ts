// The solve that the steps and the geometry both show, and the table of it that the reader is on.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { methodQuestion } from "../integers/choices.ts";
import { Job } from "../jobs/job.ts";
import { viewLane } from "../jobs/lanes.ts";
import { draft, moveTo, view } from "../state/draft.ts";
import { isSearching, readModel, tableCells, wholeQuestion } from "../state/question.ts";
import type { Question } from "../worker/question.ts";

/** The pivots worked out unasked: as many as would change this many cells, within these limits. */
const FIRST_PIVOTS = { cells: 2_000_000, least: 20, most: 2000, mostForIntegers: 300 };
const GROWTH = 4;
/** Stopping the worker for a slow table would lose the whole solve. */
const FRAME_GRACE_MS = 5000;

const extended = signal<{ question?: Question; maxPivots: number }>();

export const isDrawable: ReadonlySignal<boolean> = computed(() =>
  [2, 3].includes(readModel.value?.size.variables ?? 0),
);

const isWanted = computed(
  () =>
    view.value === "steps" ||
    (view.value === "geometry" && isDrawable.value) ||
    (view.value === "hand" && isSearching.value),
);

const maxPivots = computed(() => {
  if (extended.value && extended.value.question === wholeQuestion.value) return extended.value.maxPivots;
  const { cells, least, most, mostForIntegers } = FIRST_PIVOTS;
  return Math.min(
    Math.max(Math.round(cells / tableCells.value), least),
    isSearching.value ? mostForIntegers : most,
  );
});

export const trace: Job<"trace"> = new Job(viewLane, "trace", () =>
  isWanted.value && wholeQuestion.value
    ? { ...wholeQuestion.value, maxPivots: maxPivots.value, integers: methodQuestion.value }
    : undefined,
);

export const showsAll: ReadonlySignal<boolean> = computed(
  () => view.value === "steps" && Boolean(draft.value.place.all),
);

const lastTable = computed(() => (trace.state.value.result?.output.tables ?? 1) - 1);

export const tableIndex: ReadonlySignal<number> = computed(() =>
  Math.min(draft.value.place.table, lastTable.value),
);

export const frame: Job<"frame"> = new Job(
  viewLane,
  "frame",
  () => {
    const { status, result } = trace.state.value;
    // While a newer solve is under way, the table of the one before stays as it is.
    if (status === "running") return result && frame.state.peek().result?.input;
    return status === "done" && result ? { ...result.input, index: tableIndex.value } : undefined;
  },
  FRAME_GRACE_MS,
);

export const allFrames: Job<"allFrames"> = new Job(
  viewLane,
  "allFrames",
  () => {
    const { status, result } = trace.state.value;
    if (!showsAll.value) return undefined;
    if (status === "running") return result && allFrames.state.peek().result?.input;
    return status === "done" ? result?.input : undefined;
  },
  FRAME_GRACE_MS,
);

export function goToTable(index: number): void {
  moveTo({ table: Math.min(Math.max(index, 0), lastTable.value) });
}

export function workOutMore(): void {
  extended.value = { question: wholeQuestion.value, maxPivots: maxPivots.value * GROWTH };
}
