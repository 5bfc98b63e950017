// Convex shapes in two or three dimensions, in doubles. They are for drawing only: no answer comes from them.

export type Point = number[];

/** The points `x` with `normal · x ≤ offset`. */
export interface HalfSpace {
  normal: Point;
  offset: number;
}

/** Far below a pixel, in a picture scaled to the unit box. */
export const TOLERANCE = 1e-9;

export const dot = (a: Point, b: Point): number => a.reduce((sum, value, k) => sum + value * b[k], 0);
export const scaled = (a: Point, factor: number): Point => a.map((value) => value * factor);
export const norm = (a: Point): number => Math.hypot(...a);

/** `from + amount · direction`. */
export function moved(from: Point, direction: Point, amount: number): Point {
  return from.map((value, k) => value + amount * direction[k]);
}

export function cross(a: Point, b: Point): Point {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function centroid(points: Point[]): Point {
  return scaled(
    points.reduce((sum, point) => moved(sum, point, 1)),
    1 / points.length,
  );
}

export function axis(dimension: number, k: number): Point {
  return Array.from({ length: dimension }, (_, j) => (j === k ? 1 : 0));
}

/** The same half-space with a normal of length 1, so that the tolerance is a distance. */
export function normalised({ normal, offset }: HalfSpace): HalfSpace {
  const length = norm(normal) || 1;
  return { normal: scaled(normal, 1 / length), offset: offset / length };
}

/** The unit box of two variables. */
export const SQUARE: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The sides of the box from 0 to 1 on every axis. */
export function unitBox(dimension: number): HalfSpace[] {
  return Array.from({ length: dimension }, (_, k) => [
    { normal: scaled(axis(dimension, k), -1), offset: 0 },
    { normal: axis(dimension, k), offset: 1 },
  ]).flat();
}

/** The part of a convex polygon, segment or point that lies in every half-space (Sutherland and Hodgman). */
export function clip(shape: Point[], halfSpaces: HalfSpace[]): Point[] {
  return halfSpaces.reduce(clipOnce, shape);
}

function clipOnce(shape: Point[], { normal, offset }: HalfSpace): Point[] {
  const excess = shape.map((point) => dot(normal, point) - offset);
  const kept = shape.flatMap((point, k) => {
    const next = (k + 1) % shape.length;
    const [here, there] = [excess[k], excess[next]];
    const inside = here <= TOLERANCE ? [point] : [];
    if (Math.min(here, there) >= -TOLERANCE || Math.max(here, there) <= TOLERANCE) return inside;
    return [...inside, moved(point, moved(shape[next], point, -1), here / (here - there))];
  });
  return kept.filter((point, k) => kept.findIndex((other) => distance(point, other) <= TOLERANCE) === k);
}

export function distance(a: Point, b: Point): number {
  return norm(moved(a, b, -1));
}

/** Where the boundary of a normalised half-space crosses the unit box: a segment, or in space a polygon. */
export function boundaryInBox({ normal, offset }: HalfSpace): Point[] {
  if (norm(normal) === 0) return [];
  const middle = normal.map(() => 0.5);
  const centre = moved(middle, normal, offset - dot(normal, middle));
  return clip(
    spokes(normal).map((spoke) => moved(centre, spoke, 2)),
    unitBox(normal.length),
  );
}

/** Unit vectors at right angles to a normal, in order around it. */
function spokes(normal: Point): Point[] {
  if (normal.length === 2) return [1, -1].map((sign) => scaled([-normal[1], normal[0]], sign));
  const sizes = normal.map(Math.abs);
  const across = cross(normal, axis(3, sizes.indexOf(Math.min(...sizes))));
  const first = scaled(across, 1 / norm(across));
  const second = cross(normal, first);
  return [first, second, scaled(first, -1), scaled(second, -1)];
}

/** The point where two lines or three planes meet, by Cramer's rule, if there is just one. */
export function meeting(boundaries: HalfSpace[]): Point | undefined {
  const [a, b, c] = boundaries.map(({ normal }) => normal);
  const cofactors = c
    ? [cross(b, c), cross(c, a), cross(a, b)]
    : [
        [b[1], -b[0]],
        [-a[1], a[0]],
      ];
  const determinant = dot(a, cofactors[0]);
  if (Math.abs(determinant) < TOLERANCE ** 1.5) return undefined;
  return cofactors
    .map((cofactor, k) => scaled(cofactor, boundaries[k].offset / determinant))
    .reduce((sum, part) => moved(sum, part, 1));
}
