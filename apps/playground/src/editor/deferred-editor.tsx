// The editor is a third of the page's code, and no answer needs it. A plain field stands in for it until the
// first answer is shown or the reader turns to the model, and for good if the editor cannot be fetched.
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { setPending } from "../jobs/pending.ts";
import { answer } from "../state/answer.ts";
import { editModel, work } from "../state/draft.ts";
import { reading } from "../state/question.ts";

/** A browser is slow to lay out a longer text in a field. */
const MAX_PLAIN_LENGTH = 50_000;

const isAnswering = computed(() =>
  [reading, answer].some(({ state }) => ["running", "slow"].includes(state.value.status)),
);

export function DeferredEditor(): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const isFetched = useRef(false);
  const [editor, setEditor] = useState<VNode>();
  const fetchEditor = async (): Promise<void> => {
    if (isFetched.current) return;
    isFetched.current = true;
    setPending(field, true);
    // The answer is drawn first.
    await new Promise((resolve) => setTimeout(resolve));
    const loaded = await import("./model-editor.tsx").catch(() => undefined);
    if (loaded) setEditor(<loaded.ModelEditor caret={caretIn(field.current)} />);
    setPending(field, false);
  };
  const { model } = work.value;
  const isLong = model.length > MAX_PLAIN_LENGTH;
  const isDue = isLong || !isAnswering.value;
  useLayoutEffect(() => {
    if (isDue) void fetchEditor();
  }, [isDue]);
  return (
    editor ?? (
      <textarea
        ref={field}
        class="model-editor plain-editor"
        aria-label="Model"
        spellcheck={false}
        readOnly={isLong}
        value={model.slice(0, MAX_PLAIN_LENGTH)}
        onFocus={fetchEditor}
        onInput={({ currentTarget }) => editModel(currentTarget.value)}
      />
    )
  );
}

function caretIn(field: HTMLTextAreaElement | null): { anchor: number; head: number } | undefined {
  if (!field || field !== document.activeElement) return undefined;
  return { anchor: field.selectionStart, head: field.selectionEnd };
}
