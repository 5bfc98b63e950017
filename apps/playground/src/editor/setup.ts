// What the model's editor and the rule's have in common. Their look is in styles/editor.css.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function editorSetup(label: string, onEdit: (text: string) => void): Extension {
  return [
    lineNumbers(),
    EditorView.lineWrapping,
    highlightSpecialChars(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
}
