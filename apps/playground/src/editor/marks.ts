// Highlighting and the lines of a conflict. Both come from a worker, and follow the edits made meanwhile.
import { type Extension, StateEffect, type StateEffectType, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

export interface Mark {
  from: number;
  to: number;
  class: string;
}

export interface MarkLayer {
  extension: Extension;
  replace: StateEffectType<Mark[]>;
}

export function markLayer(): MarkLayer {
  const replace = StateEffect.define<Mark[]>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }) {
      const next = effects.find((effect) => effect.is(replace));
      return next ? decorationsOf(next.value) : marks.map(changes);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
  return { extension, replace };
}

function decorationsOf(marks: Mark[]): DecorationSet {
  const ranges = marks
    .filter(({ from, to }) => from < to)
    .map((mark) => Decoration.mark({ class: mark.class }).range(mark.from, mark.to));
  return Decoration.set(ranges, true);
}

/** Comments, headings and numbers, as MPS, CPLEX and lp_solve files write them. */
const FILE_PARTS =
  /(^\*.*|\\.*|\/\/.*|\/\*.*?\*\/|^#.*)|(^[A-Z]{4,}\b|^(?:[Mm](?:ax|in)(?:imi[sz]e)?|Subject To|Bounds|Generals?|Binary|End)\b)|(?<![^\s:=<>,[+-])[+-]?[\d.]+(?:[eE][+-]?\d+)?(?![^\s,;\]])/g;

/** Highlights the visible lines of a text that has no tokens: one in another format, or a very long one. */
export function fileHighlighting(): Extension {
  const matcher = new MatchDecorator({
    regexp: FILE_PARTS,
    decoration: ([, comment, heading]) =>
      Decoration.mark({ class: `tok-${comment ? "comment" : heading ? "keyword" : "number"}` }),
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
