import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { type Diagnostic, linter } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { editorSetup } from "../editor/setup.ts";
import { draft } from "../state/draft.ts";

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.literal, class: "tok-number" },
  { tag: tags.definition(tags.propertyName), class: "tok-label" },
]);

/** It wraps its lines and has no scroll bar, so that none of the code is out of sight above the button that runs it. */
export function RuleEditor({ code, onEdit }: { code: string; onEdit: (code: string) => void }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current as HTMLElement,
      doc: code,
      extensions: [
        editorSetup("Rule", onEdit),
        javascript(),
        syntaxHighlighting(highlighting),
        linter(syntaxErrors),
      ],
    });
    return () => view.destroy();
  }, [draft.value.ruleFromLink]);
  return <div class="editor rule-editor" ref={host} />;
}

/** A browser does not say where in a module its syntax error is. */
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
