// The lines of equal objective that cross a flat picture, by the objective's value on them.
import { scaleLinear } from "d3-scale";
import { cornersInView, type Figure, type Scene } from "./scene.ts";
import {
  boundaryInBox,
  dot,
  type HalfSpace,
  norm,
  normalised,
  type Point,
  scaled,
  TOLERANCE,
} from "./space.ts";

/** How a line lies to the region. It is the `best` if it meets the region and no better line does. */
export type Contact = "misses" | "meets" | "best";

/** About how many round values there are across the picture: for the arrow keys, and for a drag. */
const STEPS = { coarse: 25, fine: 250 };
/** The share of the range that is kept free at each end, so that some of the line stays in view. */
const INSET = 0.02;
/** A shift in the unit box that is too small to see, and well clear of the tolerance. */
const NUDGE = 1e-6;

export class Sweep {
  readonly name: string;
  /** The change in the objective across the unit box, along each axis. */
  readonly slope: Point;
  readonly least: number;
  readonly most: number;
  private readonly scene: Scene;
  private readonly atOrigin: number;
  private readonly atCorners: number[];

  constructor({ gradient, objective }: Figure & Required<Pick<Figure, "objective">>, scene: Scene) {
    const costs = scaled(gradient, objective.sense === "max" ? 1 : -1);
    this.name = objective.name;
    this.scene = scene;
    this.slope = scene.axes.map(({ from, to }, k) => costs[k] * (to - from));
    this.atOrigin = scene.axes.reduce((sum, { from }, k) => sum + costs[k] * from, objective.constant);
    this.atCorners = cornersInView(scene).map((corner) => this.valueAt(corner));
    [this.least, this.most] = [INSET, 1 - INSET].map((share) =>
      this.valueAt(this.slope.map((rise) => (rise > 0 ? share : 1 - share))),
    );
  }

  valueAt(point: Point): number {
    return this.atOrigin + dot(this.slope, point);
  }

  /** The ends of a line in the unit box. */
  ends(value: number): Point[] {
    return boundaryInBox(this.line(value));
  }

  contact(value: number): Contact {
    const line = this.line(value);
    const better = { ...line, offset: line.offset + NUDGE * dot(line.normal, this.scene.gradient) };
    if (!meets(line, this.scene.halfSpaces)) return "misses";
    return meets(better, this.scene.halfSpaces) ? "meets" : "best";
  }

  /** The value at a corner, if one is within reach, and otherwise the nearest round value. */
  near(value: number, reach: number): number {
    const nearest = (values: number[]): number =>
      values.reduce(
        (best, other) => (Math.abs(other - value) < Math.abs(best - value) ? other : best),
        Infinity,
      );
    const corner = nearest(this.atCorners);
    return Math.abs(corner - value) <= reach ? corner : nearest(this.roundValues(STEPS.fine));
  }

  /** The next value up or down that is round or at a corner, so that no corner is stepped over. */
  next(value: number, direction: 1 | -1): number {
    const ahead = [...this.atCorners, ...this.roundValues(STEPS.coarse)].filter(
      (stop) => direction * (stop - value) > NUDGE * norm(this.slope),
    );
    return ahead.sort((a, b) => direction * (a - b))[0] ?? value;
  }

  private roundValues(count: number): number[] {
    return scaleLinear([this.least, this.most], [0, 1]).ticks(count);
  }

  private line(value: number): HalfSpace {
    return normalised({ normal: this.slope, offset: value - this.atOrigin });
  }
}

/** Whether some point of a line lies within every side, in the picture or beyond it. */
function meets({ normal, offset }: HalfSpace, sides: HalfSpace[]): boolean {
  const [foot, along] = [scaled(normal, offset), [-normal[1], normal[0]]];
  let [from, to] = [-Infinity, Infinity];
  for (const side of sides) {
    const [rate, room] = [dot(side.normal, along), side.offset - dot(side.normal, foot) + TOLERANCE];
    if (rate > TOLERANCE) to = Math.min(to, room / rate);
    else if (rate < -TOLERANCE) from = Math.max(from, room / rate);
    else if (room < 0) return false;
  }
  return from <= to;
}
