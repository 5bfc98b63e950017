// Where two variables may be if one or both are integers: dots, or for a mixed model lines.
import type { VNode } from "preact";
import { type Axis, inBox, type Scene } from "../geometry/scene.ts";
import { clip, type Point } from "../geometry/space.ts";
import { pointList, type Projection } from "../geometry/walk.tsx";

/** With more whole values along an axis, the dots would run together. */
const MOST_VALUES = 45;

/** The shapes of the lattice in the unit box, each a point or a segment. None if they are too close to draw. */
export function latticeOf({ axes }: Scene, isInteger: readonly boolean[] = []): Point[][] {
  if (axes.length !== 2 || !isInteger.includes(true)) return [];
  if (axes.some(({ from, to }, k) => isInteger[k] && to - from > MOST_VALUES)) return [];
  const [xs, ys] = axes.map((axis, k) => (isInteger[k] ? wholeValues(axis) : [[axis.from, axis.to]]));
  return xs.flatMap((x) => ys.map((y) => x.flatMap((across) => y.map((up) => inBox(axes, [across, up])))));
}

function wholeValues({ from, to }: Axis): number[][] {
  const first = Math.ceil(from);
  return Array.from({ length: Math.floor(to) - first + 1 }, (_, k) => [first + k]);
}

export function Lattice({
  shapes,
  scene,
  project,
}: {
  shapes: Point[][];
  scene: Scene;
  project: Projection;
}): VNode {
  // With round caps, a stroke of no length is a dot.
  const path = (parts: Point[][]): string =>
    parts.map((part) => `M${pointList([part[0], ...part].map(project))}`).join("");
  const feasible = shapes.map((shape) => clip(shape, scene.halfSpaces)).filter((part) => part.length > 0);
  return (
    <g class={shapes[0].length > 1 ? "lattice mixed" : "lattice"}>
      <path d={path(shapes)} />
      <path class="feasible" d={path(feasible)} />
    </g>
  );
}
