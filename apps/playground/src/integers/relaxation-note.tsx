import type { VNode } from "preact";
import { changeSettings, view, work } from "../state/draft.ts";
import { readModel } from "../state/question.ts";

/** Heads every view of a relaxation but Answer, whose own headline says so. */
export function RelaxationNote(): VNode | null {
  const { relax, exercise } = work.value;
  if (!relax || !readModel.value?.size.integers || view.value === "answer") return null;
  return (
    <div class="callout">
      <p>
        <strong>Relaxation:</strong> the integer variables may be fractional.
      </p>
      {!exercise && <button onClick={() => changeSettings({ relax: false })}>Keep the integers whole</button>}
    </div>
  );
}
