// The subproblems as cards to click through: a tree of nodes, or a row of cuts.
import { toRational } from "@pivotkit/core";
import { formatDecimal } from "@pivotkit/report";
import { clsx } from "clsx";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Num, Sentences } from "../parts/maths.tsx";
import { goToTable } from "../steps/trace.ts";
import type { Search, ShownSubproblem } from "../worker/classroom.ts";

/** In rem: a card, and the distance from one to the next. */
const CARD = { width: 7.5, height: 2.6 };
const PITCH = { x: 8.25, y: 3.35 };
/** Bounds are there to be compared, which is easier in decimals. */
const BOUND_DIGITS = 5;
const KEYS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

const OUTCOMES: Readonly<Record<ShownSubproblem["outcome"], string>> = {
  divided: "",
  integer: "integer",
  beaten: "no better",
  infeasible: "infeasible",
  open: "open",
};

interface Place {
  x: number;
  y: number;
}

export function Tree({ search, current }: { search: Search; current: ShownSubproblem }): VNode {
  const { subproblems } = search;
  const holder = useRef<HTMLDivElement>(null);
  const places = placesOf(search);
  const width = Math.max(...places.map(({ x }) => x)) + CARD.width;
  const height = Math.max(...places.map(({ y }) => y)) + CARD.height;
  const best = subproblems.findLast(({ outcome }) => outcome === "integer");

  useLayoutEffect(() => {
    const [view, card] = [holder.current, holder.current?.querySelector<HTMLElement>("[aria-current=true]")];
    if (!view || !card) return;
    if (view.contains(document.activeElement)) card.focus({ preventScroll: true });
    // Unlike scrollIntoView, this leaves the page where it is.
    const [outer, inner] = [view, card].map((element) => element.getBoundingClientRect());
    view.scrollBy(
      overhang(inner.left - outer.left, inner.right - outer.right),
      overhang(inner.top - outer.top, inner.bottom - outer.bottom),
    );
  }, [current.number]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    show(subproblems[current.number - 1 + KEYS[event.key]] ?? current);
  };
  return (
    <div class="tree" ref={holder} role="group" aria-label={current.method === "gomory" ? "Cuts" : "Tree"}>
      <div style={{ width: `${width}rem`, height: `${height}rem` }} onKeyDown={onKeyDown}>
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
          {subproblems.map(({ parent }, k) => parent && <path d={edge(places[parent - 1], places[k])} />)}
        </svg>
        {subproblems.map((subproblem, k) => (
          <button
            key={k}
            class={clsx("subproblem", subproblem.outcome, { best: subproblem === best })}
            style={boxOf(places[k])}
            aria-current={subproblem === current}
            tabIndex={subproblem === current ? 0 : -1}
            onClick={() => show(subproblem)}
          >
            <Card {...subproblem} />
          </button>
        ))}
      </div>
    </div>
  );
}

function Card({ name, number, added, bound, outcome, method }: ShownSubproblem): VNode {
  return (
    <>
      <span>
        {method === "gomory" || added.length === 0 ? (
          name
        ) : (
          <>
            <span class="unseen">Node </span>
            <span class="word">{number}:</span> <Sentences spans={added} />
          </>
        )}
      </span>{" "}
      <span>
        {bound !== undefined && <Num value={formatDecimal(toRational(bound), BOUND_DIGITS)} />}{" "}
        <span class="word">{OUTCOMES[outcome]}</span>
      </span>
    </>
  );
}

/** A cut opens on its derivation, and a node on its solution. */
function show({ cut, tables }: ShownSubproblem): void {
  goToTable(tables[cut ? 0 : 1]);
}

/** By number. Leaves stand side by side, and a parent midway over its children. */
function placesOf({ subproblems, outline }: Search): Place[] {
  if (subproblems[0].method === "gomory") return subproblems.map((_, k) => ({ x: k * PITCH.x, y: 0 }));
  const places: Place[] = [];
  const below = subproblems.map((): number[] => []);
  let leaves = 0;
  // Backwards, so that children come before their parent; the picture is then mirrored.
  for (const { number, depth } of outline.toReversed()) {
    const xs = below[number - 1];
    const x = xs.length > 0 ? (xs[0] + xs[xs.length - 1]) / 2 : leaves++;
    places[number - 1] = { x, y: depth };
    const { parent } = subproblems[number - 1];
    if (parent) below[parent - 1].push(x);
  }
  return places.map(({ x, y }) => ({ x: (leaves - 1 - x) * PITCH.x, y: y * PITCH.y }));
}

function boxOf({ x, y }: Place): Record<string, string> {
  return { left: `${x}rem`, top: `${y}rem`, width: `${CARD.width}rem`, height: `${CARD.height}rem` };
}

/** From centre to centre, behind the cards, with a bend between the rows. */
function edge(from: Place, to: Place): string {
  const [x, y] = [CARD.width / 2, CARD.height / 2];
  return `M${from.x + x},${from.y + y}V${(from.y + to.y) / 2 + y}H${to.x + x}V${to.y + y}`;
}

/** How far to scroll, given how far a card's two edges are past those of the view. */
function overhang(start: number, end: number): number {
  const room = 24;
  return start < 0 ? start - room : end > 0 ? end + room : 0;
}
