// The half of an exercise in which the student works out the table that their pivot gives.
import type { Cell } from "@pivotkit/core";
import { counted } from "@pivotkit/core/internal";
import type { Span } from "@pivotkit/report";
import { signal } from "@preact/signals";
import { clsx } from "clsx";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Job } from "../jobs/job.ts";
import { viewLane } from "../jobs/lanes.ts";
import type { HandPosition } from "../worker/by-hand.ts";
import type { Entry, Mark } from "../worker/check-entries.ts";
import type { Frame } from "../worker/frame.ts";
import { RowOperations } from "./commentary.tsx";
import { cellsOfRow, gridOf, keyOf, ZJ_ROW } from "./grid.ts";
import { hand, isFocusLost, setChoices } from "./hand.ts";
import { LaidOut } from "./laid-out.tsx";

const MARK_SIGNS: Readonly<Record<Mark, string>> = { right: "✓", wrong: "✗", unreadable: "?" };

/** The entries as they stood when the student last left a cell. One that is half typed gets no mark. */
const submitted = signal<Record<string, Entry>>();
const checking = new Job(viewLane, "checkEntries", () => submitted.value);

type NextTableProps = NonNullable<HandPosition["latest"]> & {
  operations: Span[][];
  entries: Record<string, string>;
};

export function NextTable({ before, marks, after, operations, entries }: NextTableProps): VNode {
  const form = useRef<HTMLDivElement>(null);
  const [showsOperations, setShowsOperations] = useState(false);
  const expected = cellsToFill(after);
  const { choices } = hand.value;
  const submit = (): void => {
    const typed = Object.entries(hand.value.entries ?? {}).filter(
      ([key, text]) => key in expected && text.trim(),
    );
    submitted.value = Object.fromEntries(
      typed.map(([key, typed]) => [key, { typed, expected: expected[key] }]),
    );
  };
  const markOf = (key: string): Mark | undefined => {
    const { input, output } = checking.state.value.result ?? {};
    const entry = input?.[key];
    return entry?.typed === entries[key] && entry?.expected === expected[key] ? output?.[key] : undefined;
  };
  const keys = Object.keys(expected);
  const count = (mark: Mark): number => keys.filter((key) => markOf(key) === mark).length;
  const isDone = count("right") === keys.length;

  const stops = (): HTMLElement[] => [
    ...(form.current?.querySelectorAll<HTMLElement>("input, .primary") ?? []),
  ];
  useLayoutEffect(() => {
    submit();
    if (isFocusLost()) stops()[0]?.focus();
  }, []);

  const blank = (cell: Cell): VNode => {
    const key = keyOf(cell);
    const mark = markOf(key);
    return (
      <span class={clsx("blank", mark)}>
        <input
          aria-label={labelOf(after, cell)}
          aria-invalid={mark && mark !== "right"}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={entries[key] ?? ""}
          onInput={({ currentTarget }) => setChoices(choices, { ...entries, [key]: currentTarget.value })}
          onBlur={submit}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            stops()[stops().indexOf(event.currentTarget) + 1]?.focus();
          }}
        />
        {mark && (
          <span class="mark" role="img" aria-label={mark}>
            {MARK_SIGNS[mark]}
          </span>
        )}
      </span>
    );
  };
  const reveal = (): void => {
    setChoices(
      choices,
      Object.fromEntries(keys.map((key) => [key, markOf(key) === "right" ? entries[key] : expected[key]])),
    );
    submit();
  };
  return (
    <div ref={form} class={clsx("stage", { "with-m": after.rowZero === "big-m" })}>
      <h2>That choice is legal. Now work out the next table</h2>
      <LaidOut frame={before} marks={marks} />
      {showsOperations && (
        <div class="explanation">
          <RowOperations operations={operations} />
        </div>
      )}
      <LaidOut frame={after} marks={{}} blank={blank} />
      <div class="row spread">
        <div class="row">
          <button class="primary" aria-disabled={!isDone} onClick={() => isDone && setChoices(choices)}>
            Continue
          </button>
          <p class="muted" role="status">
            {count("right")} of {counted(keys.length, "cell")} right
            {count("wrong") > 0 && `, ${count("wrong")} wrong`}.
            {count("unreadable") > 0 &&
              ` Write a number such as -3/2${after.rowZero === "big-m" ? " or 2M+4" : ""}.`}
          </p>
        </div>
        <div class="row">
          {operations.length > 0 && (
            <button aria-pressed={showsOperations} onClick={() => setShowsOperations(!showsOperations)}>
              Row operations
            </button>
          )}
          <button onClick={reveal}>Fill in the rest</button>
          <button onClick={() => setChoices(choices.slice(0, -1))}>Another pivot</button>
        </div>
      </div>
    </div>
  );
}

function cellsToFill(frame: Frame): Record<string, string> {
  const { rows, columns } = gridOf(frame);
  const cells = rows.flatMap((row) => {
    const values = cellsOfRow(frame, row);
    return columns.map((column) => [keyOf({ row, column }), values[column]]);
  });
  return Object.fromEntries(cells.filter(([, value]) => value !== ""));
}

function labelOf({ layout, columns }: Frame, { row, column }: Cell): string {
  const line = row === ZJ_ROW ? "Zj" : row === 0 && layout === "cj-zj" ? "Cj − Zj" : `Row ${row}`;
  const side = layout === "dictionary" ? "constant" : "right-hand side";
  return `${line}, ${column === 0 ? side : columns[column]}`;
}
