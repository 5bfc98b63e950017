import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic, SourceRange } from "@pivotkit/core";
import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Job } from "../jobs/job.ts";
import { readingLane } from "../jobs/lanes.ts";
import { analysis, analysisOfAnswer } from "../state/answer.ts";
import { editModel, opening, work } from "../state/draft.ts";
import { diagnostics, reading } from "../state/question.ts";
import { revealed } from "../state/reveal.ts";
import { fileHighlighting, markLayer } from "./marks.ts";
import { editorSetup } from "./setup.ts";

const tokens = new Job(readingLane, "tokens", () => ({ model: work.value.model }));
const tokenLayer = markLayer();
const conflictLayer = markLayer();
const otherHighlighting = new Compartment();
const completing = new Compartment();

type Caret = { anchor: number; head: number };

/** @param caret Where the reader was in the field that stood in for the editor, if they were in it. */
export function ModelEditor({ caret }: { caret?: Caret }): VNode {
  const host = useRef<HTMLDivElement>(null);
  const firstOpening = useRef(opening.value);
  // Each draft gets a new editor, so that undo cannot bring another draft's text into it.
  useLayoutEffect(
    () =>
      mountEditor(host.current as HTMLElement, opening.value === firstOpening.current ? caret : undefined),
    [opening.value],
  );
  return <div class="editor model-editor" ref={host} />;
}

function mountEditor(parent: HTMLElement, caret?: Caret): () => void {
  let text = work.peek().model;
  const view = new EditorView({
    parent,
    doc: text,
    selection: caret,
    extensions: [
      // Signals are written once the editor has finished its update, since their effects start another.
      editorSetup("Model", (edited) => {
        text = edited;
        queueMicrotask(() => editModel(edited));
      }),
      keymap.of(lintKeymap),
      placeholder("max 3x + 2y\nx + y <= 4\nx - y <= 1"),
      tokenLayer.extension,
      conflictLayer.extension,
      otherHighlighting.of([]),
      completing.of([]),
      EditorView.domEventObservers({ focus: (_, focused) => void addCompletion(focused) }),
    ],
  });
  if (caret) view.focus();
  const stops = [showTokens, showDiagnostics, showConflict].map((show) => effect(() => show(view, text)));
  revealed.value = undefined;
  stops.push(effect(() => reveal(view, revealed.value?.range)));
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

/** No first answer needs it, so it is fetched once the reader turns to the editor. It can do without, too. */
async function addCompletion(view: EditorView): Promise<void> {
  const loaded = await import("./completion.ts").catch(() => undefined);
  if (loaded) view.dispatch({ effects: completing.reconfigure(loaded.completion) });
}

function showTokens(view: EditorView, text: string): void {
  const { status, result } = tokens.state.value;
  if (status !== "done" || result?.input.model !== text) return;
  const marks = (result.output ?? []).map(({ from, to, kind }) => ({ from, to, class: `tok-${kind}` }));
  const other = otherHighlighting.reconfigure(result.output ? [] : fileHighlighting());
  view.dispatch({ effects: [tokenLayer.replace.of(marks), other] });
}

function showDiagnostics(view: EditorView, text: string): void {
  const found = diagnostics.value;
  if (reading.state.value.result?.input.model !== text) return;
  const placed = found.flatMap(({ range, severity, message, hint }: Diagnostic) =>
    range ? { ...within(view, range), severity, message: hint ? `${message} ${hint}` : message } : [],
  );
  view.dispatch(setDiagnostics(view.state, placed));
}

function showConflict(view: EditorView, text: string): void {
  const conflict = analysisOfAnswer.value?.conflict;
  const lines = conflict?.integrality?.lines ?? conflict?.proof ?? [];
  if (lines.length > 0 && analysis.state.value.result?.input.model !== text) return;
  const marks = lines.flatMap(({ source }) =>
    source ? { ...within(view, source), class: "in-conflict" } : [],
  );
  view.dispatch({ effects: conflictLayer.replace.of(marks) });
}

function reveal(view: EditorView, range: SourceRange | undefined): void {
  if (!range) return;
  const { from, to } = within(view, range);
  view.dom.scrollIntoView({ block: "nearest" });
  view.dispatch({
    selection: { anchor: from, head: to },
    effects: EditorView.scrollIntoView(from, { y: "center" }),
  });
  view.focus();
}

function within({ state }: EditorView, { from, to }: SourceRange): { from: number; to: number } {
  return { from: Math.min(from, state.doc.length), to: Math.min(to, state.doc.length) };
}
