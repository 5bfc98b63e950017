// The line of equal objective in a flat picture, which the reader can move by pointer, touch or keys.
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Name, Num } from "../parts/maths.tsx";
import { roughly } from "./description.ts";
import { distance, dot, moved, norm, type Point } from "./space.ts";
import type { Contact, Sweep } from "./sweep.ts";
import type { Projection } from "./walk.tsx";

/** Where the line is, and how to move it. With no value, it goes back to the point of the table. */
export interface ObjectiveLine {
  sweep: Sweep;
  value: number;
  onMove: (value?: number) => void;
}

/** Where the knob is, as a share of the line from its upper end. */
const KNOB_AT = 0.62;
/** The line jumps to a corner from this many pixels away. */
const SNAP_PIXELS = 6;

const CONTACTS: Readonly<Record<Contact, string>> = {
  misses: "misses the region",
  meets: "meets the region",
  best: "touches the region, and no better line does",
};

const KEYS: Readonly<Record<string, (line: ObjectiveLine) => number | undefined>> = {
  ArrowUp: ({ sweep, value }) => sweep.next(value, 1),
  ArrowRight: ({ sweep, value }) => sweep.next(value, 1),
  ArrowDown: ({ sweep, value }) => sweep.next(value, -1),
  ArrowLeft: ({ sweep, value }) => sweep.next(value, -1),
  Home: ({ sweep }) => sweep.near(sweep.least, 0),
  End: ({ sweep }) => sweep.near(sweep.most, 0),
  Escape: () => undefined,
};

/** The line's ends and its knob, in pixels; or nothing if it only grazes the picture. */
export function placeOf(
  { sweep, value }: ObjectiveLine,
  project: Projection,
): { ends: Point[]; knob: Point } | undefined {
  const ends = sweep.ends(value).map(project);
  if (ends.length < 2) return undefined;
  const [upper, lower] = ends.sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  return { ends, knob: moved(upper, moved(lower, upper, -1), KNOB_AT) };
}

/** A strip that lies over the line. It is HTML, since a shape in an image can be no slider and cannot keep a touch. */
export function Grip({ line, project }: { line: ObjectiveLine; project: Projection }): VNode | null {
  const { sweep, value, onMove } = line;
  const held = useRef<{ at: Point; value: number }>(undefined);
  const place = placeOf(line, project);
  if (!place) return null;
  const [[x, y], [endX, endY]] = place.ends;
  const perPixel = moved(project([1, 1]), project([0, 0]), -1).map((pixels, k) => sweep.slope[k] / pixels);

  const onPointerDown = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    (currentTarget as Element).setPointerCapture(pointerId);
    held.current = { at: [clientX, clientY], value };
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (!held.current) return;
    const dragged = held.current.value + dot(perPixel, moved([clientX, clientY], held.current.at, -1));
    onMove(sweep.near(dragged, SNAP_PIXELS * norm(perPixel)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEYS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    onMove(KEYS[event.key](line));
  };
  return (
    <div
      class="grip"
      role="slider"
      tabIndex={0}
      aria-label="Objective line"
      aria-valuemin={sweep.least}
      aria-valuemax={sweep.most}
      aria-valuenow={Number(value.toFixed(6))}
      aria-valuetext={`${sweep.name} = ${roughly(value, sweep.most - sweep.least)}: ${CONTACTS[sweep.contact(value)]}`}
      style={{
        width: `${distance([x, y], [endX, endY])}px`,
        transform: `translate(${x}px, ${y}px) rotate(${Math.atan2(endY - y, endX - x)}rad)`,
        "--knob-at": `${100 * KNOB_AT}%`,
      }}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => (held.current = undefined)}
      onKeyDown={onKeyDown}
    />
  );
}

/** What the line shows where the reader has put it. */
export function LineReading({ sweep, value, onMove }: ObjectiveLine): VNode {
  const text = roughly(value, sweep.most - sweep.least);
  return (
    <span class="line-reading">
      <Name name={sweep.name} /> {!text.startsWith("≈") && "= "}
      <Num value={text} /> {CONTACTS[sweep.contact(value)]}.{" "}
      <button class="link" onClick={() => onMove()}>
        Put it back
      </button>
    </span>
  );
}
