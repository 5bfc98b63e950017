import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { type Diagnostic, linter } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { markLayer } from "../editor/marks.ts";
import { editorSetup } from "../editor/setup.ts";
import { draft } from "../state/draft.ts";
import type { Failure } from "../worker/protocol.ts";

const faultLayer = markLayer();

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.literal, class: "tok-number" },
  { tag: tags.definition(tags.propertyName), class: "tok-label" },
]);

interface RuleEditorProps {
  code: string;
  /** Why this very code failed, if it did. */
  failure: Failure | undefined;
  onEdit: (code: string) => void;
}

/** It wraps its lines and has no scroll bar, so that none of the code is out of sight above the button that runs it. */
export function RuleEditor({ code, failure, onEdit }: RuleEditorProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current as HTMLElement,
      doc: code,
      extensions: [
        editorSetup("Rule", onEdit),
        javascript(),
        syntaxHighlighting(highlighting),
        linter(syntaxErrors),
        faultLayer.extension,
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [draft.value.ruleFromLink]);
  useEffect(() => markLine(editor.current as EditorView, failure?.line), [failure]);
  return <div class="editor rule-editor" ref={host} />;
}

function markLine(view: EditorView, number: number | undefined): void {
  const { doc } = view.state;
  const lines = number ? [doc.line(Math.min(number, doc.lines))] : [];
  view.dispatch({
    effects: faultLayer.replace.of(lines.map(({ from, to }) => ({ from, to, class: "at-fault" }))),
  });
}

/** Found as the code is typed, before it has run. */
function syntaxErrors({ state }: EditorView): Diagnostic[] {
  const errors: Diagnostic[] = [];
  syntaxTree(state).iterate({
    enter({ type, from, to }) {
      if (type.isError)
        errors.push({ from, to, severity: "error", message: "This is not valid JavaScript." });
    },
  });
  return errors;
}
