// What the flat picture and the solid one share: the path, arrows and names, all in pixels.
import { clsx } from "clsx";
import type { VNode } from "preact";
import { splitName } from "../parts/maths.tsx";
import type { Scene } from "./scene.ts";
import { distance, moved, norm, type Point, scaled } from "./space.ts";

/** The path of a solve in the unit box, and how far along it the reader is. */
export interface Walk {
  points: Point[];
  index: number;
  feasibleFrom: number;
  isOptimal: boolean;
  /** Where the ray of an unbounded model leaves the picture. */
  rayEnd?: Point;
}

export interface CanvasProps {
  scene: Scene;
  walk: Walk;
  /** The picture in words. */
  label: string;
  width: number;
  height: number;
}

/** From the unit box to pixels. */
export type Projection = (point: Point) => Point;

const ARROW_HEAD = { length: 10, halfWidth: 4.5 };
const DOT_RADIUS = 4;
const MAX_NAME_LENGTH = 18;
const LETTER_WIDTH = 7;

export function pointList(points: Point[]): string {
  return points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
}

export function unit(direction: Point): Point {
  return scaled(direction, 1 / (norm(direction) || 1));
}

export function Arrow({
  from,
  to,
  gap = 0,
  class: kind,
}: {
  from: Point;
  to: Point;
  gap?: number;
  class: string;
}): VNode | null {
  if (distance(from, to) < 1) return null;
  const along = unit(moved(to, from, -1));
  const tip = moved(to, along, -gap);
  const base = moved(tip, along, -ARROW_HEAD.length);
  const wings = [1, -1].map((side) => moved(base, [-along[1], along[0]], side * ARROW_HEAD.halfWidth));
  const fits = distance(from, to) > ARROW_HEAD.length + gap;
  return (
    <g class={`arrow ${kind}`}>
      <polyline points={pointList([from, fits ? base : to])} />
      {fits && <polygon points={pointList([tip, ...wings])} />}
    </g>
  );
}

export function Path({ walk, project }: { walk: Walk; project: Projection }): VNode {
  const { index, feasibleFrom, isOptimal, rayEnd } = walk;
  const points = walk.points.slice(0, index + 1).map(project);
  const [x, y] = points[index];
  return (
    <g>
      {points.slice(1).map((to, k) => (
        <Arrow
          from={points[k]}
          to={to}
          gap={DOT_RADIUS + 4}
          class={clsx("leg", { outside: k < feasibleFrom })}
        />
      ))}
      {rayEnd && <Arrow from={[x, y]} to={project(rayEnd)} class="ray" />}
      {points.slice(0, index).map(([x, y], k) => (
        <circle class={clsx("stop", { outside: k < feasibleFrom })} cx={x} cy={y} r={DOT_RADIUS} />
      ))}
      <g class={clsx("here", { optimal: isOptimal })} style={{ transform: `translate(${x}px, ${y}px)` }}>
        <circle class="halo" r={13} />
        <circle class={clsx("stop", { outside: index < feasibleFrom })} r={6} />
      </g>
    </g>
  );
}

/** About how far a name reaches to each side of its middle. */
export function halfWidthOf(name: string): number {
  return (Math.min(name.length, MAX_NAME_LENGTH) * LETTER_WIDTH) / 2;
}

/** A name inside a `text` element. */
export function SvgName({ name }: { name: string }): VNode {
  const [stem, subscript] = splitName(
    name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name,
  );
  return (
    <>
      {stem}
      {subscript && (
        <tspan class="subscript" dy={3}>
          {subscript}
        </tspan>
      )}
    </>
  );
}

/** One name for each place where named boundaries lie: the two sides of an equation are in the same place. */
export function namedOnce<T extends { name: string; isSign: boolean; whole: Point[] }>(boundaries: T[]): T[] {
  const isTwin = (a: T, b: T): boolean =>
    a.name === b.name && a.whole.every((p) => b.whole.some((q) => distance(p, q) < 1e-6));
  return boundaries.filter(
    (side, k) => !side.isSign && !boundaries.slice(0, k).some((other) => isTwin(side, other)),
  );
}
