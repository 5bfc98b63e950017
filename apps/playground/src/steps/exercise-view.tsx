// An exercise asks for a pivot and then for the table that it gives, until the student can say how the solve ends.
import "../styles/exercise.css";
import type { Cell, Result } from "@pivotkit/core";
import { Lightbulb } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { JobView } from "../parts/job-view.tsx";
import { Sentences } from "../parts/maths.tsx";
import { Placeholder } from "../parts/placeholder.tsx";
import { STATUS_NAMES } from "../parts/wording.ts";
import { changeSettings, moveTo } from "../state/draft.ts";
import type { HandPosition } from "../worker/by-hand.ts";
import { Done, Ending, Hint, Refusal } from "./coaching.tsx";
import { hand, isTooLarge, position, setChoices } from "./hand.ts";
import { LaidOut } from "./laid-out.tsx";
import { NextTable } from "./next-table.tsx";
import { usePicking } from "./use-picking.ts";

/** Each way for a solve to end, and why a table may not show it. */
const DOUBTS: Partial<Record<Result["status"], string>> = {
  optimal: "A table is optimal if it is feasible, and no variable would improve the objective.",
  unbounded:
    "That takes a feasible table, and a variable that improves the objective and that no row limits.",
  infeasible: "That takes a table that is not feasible, and that no pivot can bring nearer to it.",
};

export function ExerciseView(): VNode {
  const leave = (): void => {
    moveTo({ view: "steps", table: 0 });
    changeSettings({ exercise: undefined });
  };
  return (
    <>
      {isTooLarge.value ? (
        <Placeholder title="This model is too large for an exercise" />
      ) : (
        <JobView job={position} doing="Pivoting">
          {(now) => <Task now={now} />}
        </JobView>
      )}
      <footer class="run-summary">
        <div class="row spread">
          <p>
            {hand.value.entries
              ? "Each cell is checked when you leave it."
              : "Click a cell, or move to it with the arrow keys and press Enter."}
          </p>
          <div class="row">
            <button onClick={() => setChoices([])}>Start again</button>
            <button onClick={leave}>Show the solution</button>
          </div>
        </div>
      </footer>
    </>
  );
}

function Task({ now }: { now: HandPosition }): VNode | null {
  const { choices, entries } = hand.value;
  // The position lags behind the choices. It may show an earlier table meanwhile, but never a later one.
  if (now.choices.length > choices.length) return null;
  const isCurrent = now.choices.length === choices.length;
  return isCurrent && entries && now.latest ? (
    <NextTable key={choices.length} {...now.latest} operations={now.done[0].operations} entries={entries} />
  ) : (
    <NextPivot now={now} />
  );
}

function NextPivot({ now }: { now: HandPosition }): VNode {
  const { choices, frame, turn, ending, legal } = now;
  const choose = (cell: Cell): void => setChoices([...choices, cell], cell.row === 0 ? undefined : {});
  const { board, picking, fault, hinted, hint } = usePicking(now, turn ? legal : [], choose);
  const [latest, setClaim] = useState<{ of: HandPosition; status: Result["status"] }>();
  const claim = latest?.of === now ? latest.status : undefined;
  // A solve is found unbounded only by the student's own choice of a column.
  const isSolved = ending && (ending.status === claim || ending.status === "unbounded");
  const conclude = (status: Result["status"]): void => {
    const endless = status === "unbounded" && legal.find(({ row }) => row === 0);
    if (endless) choose(endless);
    else if (!isSolved) setClaim({ of: now, status });
  };
  const isOrdinary = !turn || ["artificials", "optimisation", "dual"].includes(turn.stage);
  const doubt = claim && !isSolved && DOUBTS[claim];
  const marks = isSolved ? ending.marks : hinted && turn ? turn.hintMarks : {};
  return (
    <div ref={board} class="stage">
      <h2>{isSolved ? "Solved" : "Choose the pivot, or say how the solve ends"}</h2>
      <LaidOut frame={frame} marks={marks} picking={picking} />
      <div class="row spread">
        <div class="row" role="group" aria-label="How the solve ends">
          {(Object.keys(DOUBTS) as Result["status"][]).map((status) => (
            <button aria-disabled={isSolved} onClick={() => conclude(status)}>
              {STATUS_NAMES[status]}
            </button>
          ))}
        </div>
        <button aria-disabled={isSolved} onClick={() => (ending ? conclude(ending.status) : hint())}>
          <Lightbulb /> Hint
        </button>
      </div>
      <div class="explanation" role="status">
        {doubt && !picking.refused && <Refusal lead="Not from this table.">{doubt}</Refusal>}
        {picking.refused && !isSolved && (
          <Refusal lead="Not that cell.">
            {turn && fault ? <Sentences spans={fault} /> : "No pivot is needed. What does this table show?"}
          </Refusal>
        )}
        {hinted && <Hint now={now} />}
        {turn && (hinted || !isOrdinary) && (
          <p>
            <Sentences spans={turn.task} />
          </p>
        )}
        {isSolved && <Ending ending={ending} />}
        <Done steps={choices.length > 0 ? now.done.slice(1) : now.done} isAtStart={choices.length === 0} />
      </div>
    </div>
  );
}
