import "../styles/steps.css";
import type { Cell } from "@pivotkit/core";
import { computed, signal } from "@preact/signals";
import { Lightbulb, RotateCcw, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Picture } from "../geometry/picture.tsx";
import { isSame, Job } from "../jobs/job.ts";
import { viewLane } from "../jobs/lanes.ts";
import { NumberChoice } from "../parts/choice.tsx";
import { JobView } from "../parts/job-view.tsx";
import { Name, Sentences } from "../parts/maths.tsx";
import { Placeholder } from "../parts/placeholder.tsx";
import { STATUS_NAMES } from "../parts/wording.ts";
import { view } from "../state/draft.ts";
import { question, tableCells } from "../state/question.ts";
import type { HandPosition } from "../worker/by-hand.ts";
import type { Frame } from "../worker/frame.ts";
import { Legend } from "./legend.tsx";
import { isAt, Tableau } from "./tableau.tsx";

/** Every cell is judged after every choice. */
const MAX_CELLS = 100_000;
const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Choices hold for one model and start. Under the other rules only the hint changes. */
const subject = computed(() => {
  const { model, format, strategy, ruleCode } = question.value ?? {};
  return {
    model,
    format,
    start: strategy?.start ?? "principal-row",
    modifiers: strategy?.modifiers,
    ruleCode,
  };
});
const made = signal<{ subject?: object; choices: Cell[] }>({ choices: [] });
const choices = computed(() => (isSame(made.value.subject, subject.value) ? made.value.choices : []));

const position = new Job(viewLane, "byHand", () =>
  view.value === "hand" && question.value && tableCells.value <= MAX_CELLS
    ? { ...question.value, choices: choices.value }
    : undefined,
);

function setChoices(choices: Cell[]): void {
  made.value = { subject: subject.value, choices };
}

export function HandView(): VNode {
  if (tableCells.value > MAX_CELLS) return <Placeholder title="This model is too large to pivot by hand" />;
  return (
    <JobView job={position} doing="Pivoting">
      {(now) => <Board now={now} />}
    </JobView>
  );
}

/** What the reader has asked of one position: a hint, or a cell that was refused. */
interface Attempt {
  of: HandPosition;
  hinted?: boolean;
  refused?: Cell;
}

function Board({ now }: { now: HandPosition }): VNode {
  const { frame, turn, ending, drawing } = now;
  const board = useRef<HTMLDivElement>(null);
  const [latest, setAttempt] = useState<Attempt>();
  const [wanted, setCursor] = useState<Cell>({ row: 1, column: 0 });
  const attempt = latest?.of === now ? latest : undefined;
  const cursor = within(frame, wanted);
  const marks = ending?.marks ?? (attempt?.hinted && turn ? turn.hintMarks : {});

  const onPick = (cell: Cell): void => {
    setCursor(cell);
    if (!turn || !position.output) return;
    if (turn.legal.some((legal) => isAt(legal, cell))) setChoices([...choices.value, cell]);
    else setAttempt({ of: now, refused: cell });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (move) setCursor(within(frame, { row: cursor.row + move[0], column: cursor.column + move[1] }));
    else if (event.key === "Enter" || event.key === " ") onPick(cursor);
    else return;
    event.preventDefault();
  };
  const hint = (): void => {
    if (!turn) return;
    setAttempt({ of: now, hinted: true });
    setCursor(turn.hint);
  };
  useLayoutEffect(() => {
    const grid = board.current?.querySelector("table");
    if (grid?.contains(document.activeElement))
      grid.querySelector<HTMLElement>("[data-reveal]")?.focus({ preventScroll: true });
  }, [cursor.row, cursor.column]);

  const isAtStart = choices.value.length === 0;
  return (
    <>
      <div class="row spread">
        <div class="row">
          <button aria-disabled={!turn} onClick={hint}>
            <Lightbulb /> Hint
          </button>
          <button aria-disabled={isAtStart} onClick={() => setChoices(choices.value.slice(0, -1))}>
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
      <div ref={board} class={drawing ? "stage with-picture table-first" : "stage"}>
        <div class="working">
          <Tableau
            frame={frame}
            marks={marks}
            picking={{ cursor, refused: attempt?.refused, onPick, onKeyDown }}
          />
          <Legend frame={frame} marks={marks} />
        </div>
        <Coaching now={now} attempt={attempt} />
        {drawing && <Picture drawing={drawing} index={now.index} />}
      </div>
      <footer class="run-summary">
        <div class="row spread">
          <p>Click a cell, or move to it with the arrow keys and press Enter.</p>
          <NumberChoice />
        </div>
      </footer>
    </>
  );
}

function Coaching({
  now: { turn, ending, done, frame, index },
  attempt,
}: {
  now: HandPosition;
  attempt?: Attempt;
}): VNode {
  const fault = attempt?.refused && turn?.faults[attempt.refused.row][attempt.refused.column];
  return (
    <div class="explanation" role="status">
      {fault && (
        <p class="callout bad">
          <span>
            <strong>Not that cell.</strong> {turn?.reasons[fault]}
          </span>
        </p>
      )}
      {attempt?.hinted && turn && (
        <p class="callout">
          <span>
            <strong>Hint.</strong> Try row {turn.hint.row},{" "}
            {turn.hint.column === 0
              ? "its right-hand side"
              : ["column ", <Name name={frame.columns[turn.hint.column]} />]}
            .
          </span>
        </p>
      )}
      <p>
        {ending && <span class={`badge ${ending.status}`}>{STATUS_NAMES[ending.status]}</span>}{" "}
        <Sentences spans={ending?.explanation ?? [{ text: turn?.task ?? "" }]} />
      </p>
      {done.map((spans) => (
        <p class="muted done">
          {index > 0 && <span class="word">Done: </span>}
          <Sentences spans={spans} />
        </p>
      ))}
    </div>
  );
}

function within({ lines, columns }: Frame, { row, column }: Cell): Cell {
  const clamp = (value: number, count: number): number => Math.min(Math.max(value, 0), count - 1);
  return { row: clamp(row, lines.length), column: clamp(column, columns.length) };
}
