// The picture in words, for a reader who cannot see it.
import { counted } from "@pivotkit/core/internal";
import type { Drawing } from "../worker/drawing.ts";
import { cornersInView, type Figure, type Scene } from "./scene.ts";
import { centroid, type Point, TOLERANCE } from "./space.ts";

export type Region = "empty" | "unbounded" | "bounded";

const DIGITS = 6;
/** A longer list is too much to listen to. */
const MAX_LISTED = 10;

/** A double of the picture as text. `scale` is the size of its neighbours, which tells noise from digits. */
export function roughly(value: number, scale: number): string {
  const noise = scale * TOLERANCE;
  const rounded = Math.abs(value) <= noise ? 0 : Number(value.toPrecision(DIGITS));
  return (Math.abs(rounded - value) <= noise ? "" : "≈") + rounded;
}

/** The solver's verdict counts where there is one: a sliver too thin to draw is not an empty region. */
export function regionOf({ status, feasibleFrom }: Drawing, { openings, boundaries, isOpen }: Scene): Region {
  const looksEmpty = openings.length === 0 && boundaries.every(({ feasible }) => feasible.length === 0);
  if (status === "infeasible" || (feasibleFrom === undefined && looksEmpty && !isOpen)) return "empty";
  return status === "unbounded" || isOpen ? "unbounded" : "bounded";
}

/** The picture as far as one table of the solve. Words about a `subproblem` take the place of those about the path. */
export function describePicture(drawing: Drawing, scene: Scene, index: number, subproblem?: string): string {
  const region = regionOf(drawing, scene);
  return [
    `A graph of (${drawing.figure.variables.join(", ")}). The feasible region is ${region}.`,
    ...(region === "empty" ? [] : [sidesOf(scene), cornersOf(scene)]),
    directionOf(drawing.figure),
    ...(subproblem ? [subproblem] : pathOf(drawing, index)),
  ]
    .filter(Boolean)
    .join(" ");
}

function listed(items: string[]): string {
  const rest = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

function sidesOf({ boundaries, axes }: Scene): string | false {
  const sides = boundaries.filter(({ feasible }) => feasible.length >= axes.length).map(({ name }) => name);
  return sides.length > 0 && `Its sides are ${listed([...new Set(sides)])}.`;
}

function cornersOf(scene: Scene): string | false {
  const corners = cornersInView(scene);
  if (corners.length === 0) return false;
  const [middleX, middleY] = centroid(corners);
  const bearing = ([x, y]: Point): number => Math.atan2(y - middleY, x - middleX);
  const texts = corners
    .sort((a, b) => bearing(a) - bearing(b))
    .map((corner) => scene.axes.map(({ from, to }, k) => roughly(from + corner[k] * (to - from), to - from)))
    .map((coordinates) => `(${coordinates.join(", ")})`);
  return `The picture shows ${counted(corners.length, "corner")}: ${listed(texts)}.`;
}

function directionOf({ variables, gradient, objective }: Figure): string | false {
  const moves = variables.flatMap((name, k) =>
    gradient[k] === 0 ? [] : `${gradient[k] > 0 ? "higher" : "lower"} ${name}`,
  );
  return moves.length > 0 && `The objective, ${objective?.name}, improves with ${moves.join(" and ")}.`;
}

function pathOf({ path, feasibleFrom = Infinity, status, ray }: Drawing, index: number): (string | false)[] {
  const stops = path.slice(0, index + 1).map(({ exact }) => `(${exact.join(", ")})`);
  const earlier = stops.slice(0, -1).filter((stop, k) => stop !== stops[k + 1]);
  const isLast = index === path.length - 1;
  const standing =
    isLast && status === "optimal" ? "optimal" : index >= feasibleFrom ? "feasible" : "of the first phase";
  return [
    earlier.length > 0 && `The path has come through ${listed(earlier)}.`,
    `The marked point, ${stops[index]}, is ${standing}.`,
    isLast && ray !== undefined && "A ray leads on from it, along which the objective improves without end.",
  ];
}
