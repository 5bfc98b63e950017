import "../styles/steps.css";
import { Lightbulb, RotateCcw, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { Picture } from "../geometry/picture.tsx";
import { NumberChoice } from "../parts/choice.tsx";
import { JobView } from "../parts/job-view.tsx";
import { Name, Sentences } from "../parts/maths.tsx";
import { Placeholder } from "../parts/placeholder.tsx";
import { work } from "../state/draft.ts";
import type { HandPosition } from "../worker/by-hand.ts";
import { Done, Ending, Hint, Refusal } from "./coaching.tsx";
import { Aside } from "./commentary.tsx";
import { ExerciseLink } from "./exercise-link.tsx";
import { ExerciseView } from "./exercise-view.tsx";
import { hand, isTooLarge, position, setChoices } from "./hand.ts";
import { LaidOut } from "./laid-out.tsx";
import { LayoutAndMethod } from "./method.tsx";
import { usePicking } from "./use-picking.ts";

export function HandView(): VNode {
  if (work.value.exercise) return <ExerciseView />;
  if (isTooLarge.value) return <Placeholder title="This model is too large to pivot by hand" />;
  return (
    <>
      <JobView job={position} doing="Pivoting">
        {(now) => <Board now={now} />}
      </JobView>
      <footer class="run-summary">
        <div class="row spread">
          <LayoutAndMethod />
          <div class="row">
            <NumberChoice />
            <ExerciseLink />
          </div>
        </div>
        <p>Click a cell, or move to it with the arrow keys and press Enter.</p>
      </footer>
    </>
  );
}

function Board({ now }: { now: HandPosition }): VNode {
  const { choices, frame, turn, ending, drawing } = now;
  const { board, picking, fault, hinted, hint } = usePicking(now, now.legal, (cell) =>
    setChoices([...choices, cell]),
  );
  const marks = ending?.marks ?? (hinted && turn ? turn.hintMarks : {});
  const isAtStart = choices.length === 0;
  return (
    <div ref={board} class={drawing ? "stage with-picture table-first" : "stage"}>
      <LaidOut frame={frame} marks={marks} picking={picking} />
      <div class="coaching">
        <div class="row spread">
          <div class="row">
            <button aria-disabled={!turn} onClick={hint}>
              <Lightbulb /> Hint
            </button>
            <button aria-disabled={isAtStart} onClick={() => setChoices(hand.value.choices.slice(0, -1))}>
              <Undo2 /> Undo
            </button>
            <button aria-disabled={isAtStart} onClick={() => setChoices([])}>
              <RotateCcw /> Restart
            </button>
          </div>
          <span class="position">
            Table <strong>{now.index + 1}</strong>
          </span>
        </div>
        <div class="explanation" role="status">
          {fault && (
            <Refusal lead="Not that cell.">
              <Sentences spans={fault} />
            </Refusal>
          )}
          {hinted && <Hint now={now} />}
          {turn && (
            <p>
              <Sentences spans={turn.task} />
            </p>
          )}
          {ending && [<Ending ending={ending} />, <OtherOptima now={now} />]}
          <Done steps={now.done} isAtStart={isAtStart} />
          <Aside spans={ending?.prices ?? []} />
        </div>
      </div>
      {drawing && <Picture drawing={drawing} index={now.position} />}
    </div>
  );
}

function OtherOptima({ now: { legal, frame } }: { now: HandPosition }): VNode | null {
  if (legal.length === 0) return null;
  return (
    <p>
      You can go on to another optimal table: let <Name name={frame.columns[legal[0].column]} /> enter, by the
      usual ratio test.
    </p>
  );
}
