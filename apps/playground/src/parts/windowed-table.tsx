// A table that, once it is large, holds only the rows and columns in sight. Spacers stand in for the rest.
import type { Cell } from "@pivotkit/core";
import { clsx } from "clsx";
import type { ComponentChildren, TableHTMLAttributes, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useMoreToRight } from "./use-more-to-right.ts";

/** Makes a row's cells for the columns in sight, which count from 1. */
export type Columns = (cell: (column: number) => VNode) => ComponentChildren;

interface WindowedTableProps {
  label: string;
  class: string;
  rowCount: number;
  /** The columns that scroll. Any others are the rows' own business. */
  columnCount?: number;
  /** The width of a column, in pixels, once the columns are windowed. */
  columnWidth?: number;
  /** A row above the head. */
  above?: (columns: Columns) => ComponentChildren;
  head?: (columns: Columns) => ComponentChildren;
  row: (index: number, columns: Columns) => ComponentChildren;
  rowClass?: (index: number) => string;
  foot?: (columns: Columns) => ComponentChildren;
  /** A cell to bring into sight. In the table it has the attribute `data-reveal`. */
  reveal?: Cell;
  table?: TableHTMLAttributes<HTMLTableElement>;
}

const MAX_WHOLE = { rows: 40, columns: 30 };
const ROW_HEIGHT = 44;
/** Rows or columns kept on each side of those in sight. */
const OVERSCAN = 4;

export function hasFixedColumns(columnCount: number): boolean {
  return columnCount > MAX_WHOLE.columns;
}

export function WindowedTable(props: WindowedTableProps): VNode {
  const { label, rowCount, columnCount = 0, columnWidth = 96, head, row, rowClass, foot, reveal } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const hasMore = useMoreToRight(scroller);
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [isTall, isWide] = [rowCount > MAX_WHOLE.rows, hasFixedColumns(columnCount)];
  const rows = isTall ? inSight(rowCount, ROW_HEIGHT, scroll.top, innerHeight) : whole(rowCount);
  const seen = isWide ? inSight(columnCount, columnWidth, scroll.left, innerWidth) : whole(columnCount);
  const columns: Columns = (cell) => [
    spacer(seen.before * columnWidth),
    seen.indices.map((index) => cell(index + 1)),
    spacer(seen.after * columnWidth),
  ];

  const follow = (): void =>
    setScroll({ top: scroller.current?.scrollTop ?? 0, left: scroller.current?.scrollLeft ?? 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !reveal) return;
    const cell = element.querySelector("[data-reveal]");
    if (cell) return bringIntoSight(element, cell);
    element.scrollTo(
      reveal.column * columnWidth - element.clientWidth / 2,
      reveal.row * ROW_HEIGHT - element.clientHeight / 2,
    );
    follow();
  }, [reveal?.row, reveal?.column]);

  return (
    <div
      ref={scroller}
      class={clsx("scroller", { tall: isTall, wide: isWide, "more-to-right": hasMore })}
      style={{ "--row-height": `${ROW_HEIGHT}px`, "--column-width": `${columnWidth}px` }}
      role="group"
      aria-label={label}
      tabIndex={props.table?.role === "grid" ? -1 : 0}
      onScroll={isTall || isWide ? follow : undefined}
    >
      <table
        class={props.class}
        aria-label={label}
        aria-rowcount={isTall ? rowCount + 1 : undefined}
        {...props.table}
      >
        {head && (
          <thead>
            {props.above && <tr class="above">{props.above(columns)}</tr>}
            <tr>{head(columns)}</tr>
          </thead>
        )}
        <tbody>
          {rows.before > 0 && <tr aria-hidden style={{ height: `${rows.before * ROW_HEIGHT}px` }} />}
          {rows.indices.map((index) => (
            <tr key={index} class={rowClass?.(index)} aria-rowindex={isTall ? index + 2 : undefined}>
              {row(index, columns)}
            </tr>
          ))}
          {rows.after > 0 && <tr aria-hidden style={{ height: `${rows.after * ROW_HEIGHT}px` }} />}
        </tbody>
        {foot && (
          <tfoot>
            <tr>{foot(columns)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

interface Window {
  before: number;
  indices: number[];
  after: number;
}

function whole(count: number): Window {
  return { before: 0, indices: [...Array(count).keys()], after: 0 };
}

function inSight(count: number, size: number, offset: number, extent: number): Window {
  const length = Math.min(Math.ceil(extent / size) + 2 * OVERSCAN, count);
  const before = Math.min(Math.max(Math.floor(offset / size) - OVERSCAN, 0), count - length);
  return { before, indices: Array.from({ length }, (_, k) => before + k), after: count - before - length };
}

function spacer(width: number): VNode | false {
  return width > 0 && <td class="spacer" aria-hidden style={{ minWidth: `${width}px` }} />;
}

/** Scrolls the table alone, never the page, and only if the cell is hidden or under a fixed edge. */
function bringIntoSight(scroller: HTMLElement, cell: Element): void {
  const [frame, box] = [scroller.getBoundingClientRect(), cell.getBoundingClientRect()];
  const edges = [...(cell.parentElement?.children ?? [])].filter(
    (other) => getComputedStyle(other).position === "sticky",
  );
  const isCovered = edges.some((edge) => {
    const { left, right } = edge.getBoundingClientRect();
    return edge !== cell && left < box.right - 1 && right > box.left + 1;
  });
  if (isCovered || box.left < frame.left || box.right > frame.right) {
    scroller.scrollLeft += (box.left + box.right - frame.left - frame.right) / 2;
  }
  if (box.top < frame.top + box.height || box.bottom > frame.bottom - box.height) {
    scroller.scrollTop += (box.top + box.bottom - frame.top - frame.bottom) / 2;
  }
}
