import type { VNode } from "preact";
import { examples } from "../keep/gallery.ts";
import { openModel, work } from "../state/draft.ts";

const [FIRST, PAPER] = examples();

/** Stands below the model of a first visit, until that is changed. */
export function Welcome(): VNode | null {
  if (work.value.model !== FIRST.model || work.value.exercise) return null;
  return (
    <p class="welcome">
      Change a number, or paste a model of your own. Or open{" "}
      <button class="link" onClick={() => openModel(PAPER.title, PAPER.model)}>
        the paper’s example
      </button>
      .
    </p>
  );
}
