// Choosing a cell of a table, by pointer or keyboard.
import type { Cell } from "@pivotkit/core";
import type { Span } from "@pivotkit/report";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { HandPosition } from "../worker/by-hand.ts";
import { gridOf, isAt, moved } from "./grid.ts";
import { isFocusLost, position } from "./hand.ts";
import type { Picking } from "./table-parts.tsx";

const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** What the reader has asked of one position: a hint, or a cell that was refused. */
interface Attempt {
  of: HandPosition;
  hinted?: boolean;
  refused?: Cell;
}

export interface Picker {
  /** For an element around the table. */
  board: RefObject<HTMLDivElement | null>;
  picking: Picking;
  /** Why the refused cell may not be chosen. */
  fault?: Span[];
  hinted: boolean;
  hint: () => void;
}

/** `choose` is called with a cell that is among the `legal` ones. */
export function usePicking(now: HandPosition, legal: Cell[], choose: (cell: Cell) => void): Picker {
  const board = useRef<HTMLDivElement>(null);
  const [latest, setAttempt] = useState<Attempt>();
  const grid = gridOf(now.frame);
  const [wanted, setCursor] = useState<Cell>({ row: 1, column: grid.columns[0] });
  const { hinted = false, refused } = latest?.of === now ? latest : {};
  const cursor = moved(grid, wanted);

  const onPick = (cell: Cell): void => {
    setCursor(cell);
    if (!position.output) return;
    if (legal.some((other) => isAt(other, cell))) choose(cell);
    else setAttempt({ of: now, refused: cell });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (Object.hasOwn(MOVES, event.key)) setCursor(moved(grid, cursor, MOVES[event.key]));
    else if (event.key === "Enter" || event.key === " ") onPick(cursor);
    else return;
    event.preventDefault();
  };
  const hint = (): void => {
    if (!now.turn) return;
    setAttempt({ of: now, hinted: true });
    setCursor(now.turn.hint);
  };
  // A cell that had the focus may have gone with its column, or with the whole table.
  useLayoutEffect(() => {
    const table = board.current?.querySelector('[role="grid"]');
    if (table?.contains(document.activeElement) || isFocusLost())
      table?.querySelector<HTMLElement>("[data-reveal]")?.focus({ preventScroll: true });
  }, [cursor.row, cursor.column, now]);

  // The row Zj has no faults of its own, and is no more a place for a pivot than row 0.
  const fault = refused && (now.faults[refused.row] ?? now.faults[0])?.[refused.column];
  return {
    board,
    picking: { cursor, refused, onPick, onKeyDown },
    fault: fault ? now.reasons[fault] : undefined,
    hinted,
    hint,
  };
}
