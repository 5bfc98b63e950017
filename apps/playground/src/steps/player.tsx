import { ChevronLeft, ChevronRight, Pause, Play } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { goToTable, tableIndex } from "./trace.ts";

/** A short solve plays at reading pace, and a long one fast enough to end in about this time. */
const PLAY_MS = { whole: 40_000, slowest: 1600, quickest: 120 };
/** A presenter's remote control sends PageUp and PageDown. */
const KEYS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };
/** These have their own use for the arrow keys. */
const OWN_ARROWS = "input, select, textarea, dialog, .cm-editor";
const OWN_PAGES = "textarea, dialog, .cm-editor";

/** A solve that is `cut` goes on past its last table. */
export function Player({ tables, cut }: { tables: number; cut: boolean }): VNode {
  const index = tableIndex.value;
  const [wantsPlay, setWantsPlay] = useState(false);
  const isLast = index === tables - 1;
  const playing = wantsPlay && !isLast;
  const goTo = (table: number): void => {
    setWantsPlay(false);
    goToTable(table);
  };

  useEffect(() => {
    if (!playing) return setWantsPlay(false);
    const pause = Math.min(Math.max(PLAY_MS.whole / tables, PLAY_MS.quickest), PLAY_MS.slowest);
    const timer = setTimeout(() => goToTable(index + 1), pause);
    return () => clearTimeout(timer);
  }, [playing, index, tables]);

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.key in KEYS) || !isForPlayer(event)) return;
      event.preventDefault();
      goTo(tableIndex.value + KEYS[event.key]);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  const togglePlay = (): void => {
    if (!playing) goToTable(isLast ? 0 : index + 1);
    setWantsPlay(!playing);
  };
  return (
    <div class="player" role="group" aria-label="Step through the solve">
      <button
        aria-label="Back"
        title="Back (← or Page Up)"
        aria-disabled={index === 0}
        onClick={() => goTo(index - 1)}
      >
        <ChevronLeft />
      </button>
      <button
        class="primary"
        aria-label={playing ? "Pause" : "Play"}
        aria-disabled={tables === 1}
        onClick={togglePlay}
      >
        {playing ? <Pause /> : <Play />}
      </button>
      <button
        aria-label="Forward"
        title="Forward (→ or Page Down)"
        aria-disabled={isLast}
        onClick={() => goTo(index + 1)}
      >
        <ChevronRight />
      </button>
      <input
        type="range"
        aria-label="Table"
        min={1}
        max={tables}
        value={index + 1}
        onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber - 1)}
      />
      <span class="position">
        Table <strong>{index + 1}</strong> of {tables}
        {cut && "+"}
      </span>
    </div>
  );
}

function isForPlayer({
  key,
  target,
  altKey,
  ctrlKey,
  metaKey,
  shiftKey,
  defaultPrevented,
}: KeyboardEvent): boolean {
  if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return false;
  if (!(target instanceof Element)) return true;
  if (key.startsWith("Page")) return !target.closest(OWN_PAGES);
  const scrollsSideways = target.matches(".scroller") && target.scrollWidth > target.clientWidth;
  return !scrollsSideways && !target.closest(OWN_ARROWS);
}
