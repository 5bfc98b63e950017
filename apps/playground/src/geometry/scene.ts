// Chooses the part of space to show, and cuts the feasible region to it. Each axis has its own scale, and
// everything in a Scene is in the unit box that results.
import { scaleLinear } from "d3-scale";
import {
  axis,
  boundaryInBox,
  clip,
  distance,
  dot,
  type HalfSpace,
  meeting,
  norm,
  normalised,
  type Point,
  TOLERANCE,
  unitBox,
} from "./space.ts";

/** One side of a constraint or bound. */
export interface Side extends HalfSpace {
  name: string;
  /** Whether it is a variable's sign, which the axes already show. */
  isSign: boolean;
}

/** A model with two or three variables, in doubles. */
export interface Figure {
  variables: string[];
  /** Which of them are integers. */
  isInteger?: boolean[];
  sides: Side[];
  /** Points to keep in view, besides the path. */
  landmarks?: Point[];
  /** The direction in which the objective improves. */
  gradient: Point;
  objective?: { name: string; sense: "min" | "max"; constant: number };
}

export interface Axis {
  name: string;
  from: number;
  to: number;
}

export interface Boundary extends Side {
  /** Where it crosses the box. */
  whole: Point[];
  /** The part of that which is feasible: an edge or face of the region, or less. */
  feasible: Point[];
}

export interface Scene {
  axes: Axis[];
  boundaries: Boundary[];
  /** Where the box cuts the region off. There are none unless the region goes on past the picture. */
  openings: Point[][];
  /** Whether the region, if it has any point, goes on for ever. */
  isOpen: boolean;
  /** The sides of the region. */
  halfSpaces: HalfSpace[];
  gradient: Point;
}

/** A corner this many times farther out than the path would shrink the path to a dot. */
const FARTHEST = { inRegion: 12, outside: 2.25 };
/** The room around what must be seen, as a share of its extent. */
const MARGIN = { below: 0.06, above: 0.14, open: 0.6 };
/** Points of the unit box that are this close differ only by rounding. */
const SAME_POINT = 1e-7;

export function sceneOf(figure: Figure, path: Point[]): Scene {
  const seen = [...path, ...(figure.landmarks ?? []), ...landmarksOf(figure, path)];
  const close = sceneWithin(figure, axesAround(figure, seen, MARGIN.below, MARGIN.above));
  // An open region needs room to be seen going on.
  return !close.isOpen ? close : sceneWithin(figure, axesAround(figure, seen, MARGIN.below, MARGIN.open));
}

/** A point of the model, in the scene's unit box. */
export function inBox(axes: Axis[], point: Point): Point {
  return axes.map(({ from, to }, k) => (point[k] - from) / (to - from));
}

/** The corners of the region, in the unit box. Where the box cuts it off, it has none. */
export function cornersInView({ boundaries }: Scene): Point[] {
  const points = boundaries
    .flatMap(({ feasible }) => feasible)
    .filter((point) => point.every((share) => share > SAME_POINT && share < 1 - SAME_POINT));
  return points.filter((point, k) => points.findIndex((other) => distance(point, other) < SAME_POINT) === k);
}

/** A half-space of the model, in the scene's unit box. */
export function sideInBox(axes: Axis[], { normal, offset }: HalfSpace): HalfSpace {
  const origin = axes.map(({ from }) => from);
  const stretched = axes.map(({ from, to }, k) => normal[k] * (to - from));
  return normalised({ normal: stretched, offset: offset - dot(normal, origin) });
}

/** Round values along an axis, with their places in the unit box. */
export function ticksOf({ from, to }: Axis, count: number): { label: string; at: number }[] {
  const scale = scaleLinear([from, to], [0, 1]);
  const size = Math.max(-from, to);
  const format = scale.tickFormat(count, size >= 1e6 || size < 1e-3 ? "~e" : "~f");
  return scale.ticks(count).map((value) => ({ label: value === 0 ? "0" : format(value), at: scale(value) }));
}

function sceneWithin(figure: Figure, axes: Axis[]): Scene {
  const halfSpaces = figure.sides.map((side) => ({ ...side, ...sideInBox(axes, side) }));
  const boundaries = halfSpaces
    .map((side) => ({ ...side, whole: boundaryInBox(side) }))
    .filter(({ whole }) => whole.length >= axes.length)
    .map((side) => ({ ...side, feasible: clip(side.whole, halfSpaces) }));
  const openings = unitBox(axes.length)
    .map((wall) => clip(boundaryInBox(wall), halfSpaces))
    .filter((opening) => opening.length > 0);
  const { normal: gradient } = sideInBox(axes, { normal: figure.gradient, offset: 0 });
  return {
    axes,
    boundaries,
    openings,
    isOpen: openings.length > 0 && hasRay(halfSpaces, axes.length),
    halfSpaces,
    gradient,
  };
}

/** Whether some direction leaves no side: moved to meet at the box's centre, the sides leave a wall in reach. */
function hasRay(sides: HalfSpace[], dimension: number): boolean {
  const cone = sides.map(({ normal }) => ({
    normal,
    offset: dot(
      normal,
      normal.map(() => 0.5),
    ),
  }));
  return unitBox(dimension).some((wall) => clip(boundaryInBox(wall), cone).length > 0);
}

/** Every point where enough boundaries meet, the coordinate planes included. */
function cornersOf(sides: HalfSpace[], dimension: number): Point[] {
  const planes = Array.from({ length: dimension }, (_, k) => ({ normal: axis(dimension, k), offset: 0 }));
  return choices([...sides, ...planes], dimension)
    .map(meeting)
    .filter((corner): corner is Point => corner?.every(Number.isFinite) === true);
}

function choices<T>(items: T[], count: number): T[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => choices(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

function holds({ normal, offset }: HalfSpace, point: Point): boolean {
  return dot(normal, point) - offset <= TOLERANCE * norm(normal) * norm(point);
}

function keepsSigns({ sides }: Figure, point: Point): boolean {
  return sides.every((side) => !side.isSign || holds(side, point));
}

/** The region's corners; or, if it has next to none, the corners around the sides that the path ends outside. */
function landmarksOf(figure: Figure, path: Point[]): Point[] {
  const sides = figure.sides.map(normalised);
  const corners = cornersOf(sides, figure.variables.length);
  const inRegion = corners.filter((corner) => sides.every((side) => holds(side, corner)));
  const unmet = sides
    .filter((side) => !holds(side, path[path.length - 1]))
    .map(({ offset }) => Math.abs(offset));
  const reach = [...path.map(norm), ...unmet].reduce((most, size) => Math.max(most, size), 0) || Infinity;
  if (inRegion.length > 1) return inRegion.filter((corner) => norm(corner) <= FARTHEST.inRegion * reach);
  return corners.filter((corner) => keepsSigns(figure, corner) && norm(corner) <= FARTHEST.outside * reach);
}

function axesAround({ variables }: Figure, points: Point[], below: number, above: number): Axis[] {
  const spans = variables.map((_, k) => [
    points.reduce((least, point) => Math.min(least, point[k]), 0),
    points.reduce((most, point) => Math.max(most, point[k]), 0),
  ]);
  const widest = Math.max(...spans.map(([least, most]) => most - least)) || 1;
  return spans.map(([least, most], k) => {
    const extent = most - least > widest * TOLERANCE ? most - least : widest;
    const top = least + extent;
    return {
      name: variables[k],
      from: least - extent * (least < 0 ? above : below),
      to: top + extent * above,
    };
  });
}
