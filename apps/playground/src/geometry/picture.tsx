import "../styles/geometry.css";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Name, Num } from "../parts/maths.tsx";
import { useWidth } from "../parts/use-width.ts";
import type { Drawing } from "../worker/drawing.ts";
import { Plane } from "./plane.tsx";
import { Polytope } from "./polytope.tsx";
import { inBox, type Scene, sceneOf } from "./scene.ts";
import { moved, norm, type Point } from "./space.ts";
import type { Walk } from "./walk.tsx";

const HEIGHT = { ofWidth: 0.88, most: 560 };

/** The feasible region, and the path of the solve as far as one of its tables. */
export function Picture({ drawing, index }: { drawing: Drawing; index: number }): VNode {
  const [holder, width] = useWidth<HTMLDivElement>();
  const scene = useMemo(
    () =>
      sceneOf(
        drawing.figure,
        drawing.path.map(({ point }) => point),
      ),
    [drawing],
  );
  const { variables } = drawing.figure;
  const Canvas = variables.length === 2 ? Plane : Polytope;
  const isInside = index >= (drawing.feasibleFrom ?? Infinity);
  const region = regionName(drawing, scene);
  return (
    <figure class="picture">
      <div class="canvas" ref={holder}>
        {width > 0 && (
          <Canvas
            scene={scene}
            walk={walkOf(drawing, scene, index)}
            label={`The feasible region is ${region}`}
            width={width}
            height={Math.min(width * HEIGHT.ofWidth, HEIGHT.most)}
          />
        )}
      </div>
      <figcaption>
        <p class="point">
          {variables.map((name, k) => (
            <span>
              <Name name={name} /> = <Num value={drawing.path[index].exact[k]} compact />{" "}
            </span>
          ))}
          <span class="muted">{isInside ? "feasible" : "first phase"}</span>
        </p>
        <ul class="legend" aria-label="Key to the picture">
          <li>
            {region !== "empty" && <span class="key area" />}{" "}
            {region === "bounded" ? "feasible region" : <strong>{region} region</strong>}
          </li>
          {drawing.feasibleFrom !== 0 && (
            <li>
              <span class="key line outside" /> first phase
            </li>
          )}
          {drawing.feasibleFrom !== undefined && (
            <li>
              <span class="key line" /> second phase
            </li>
          )}
          {norm(scene.gradient) > 0 && (
            <li>
              <span class="key line level" /> equal objective
            </li>
          )}
        </ul>
      </figcaption>
    </figure>
  );
}

/** The solver's verdict counts where there is one: a sliver too thin to draw is not an empty region. */
function regionName({ status, feasibleFrom }: Drawing, { openings, boundaries, isOpen }: Scene): string {
  const looksEmpty = openings.length === 0 && boundaries.every(({ feasible }) => feasible.length === 0);
  if (status === "infeasible" || (feasibleFrom === undefined && looksEmpty && !isOpen)) return "empty";
  return status === "unbounded" || isOpen ? "unbounded" : "bounded";
}

function walkOf(
  { path, feasibleFrom = Infinity, status, ray }: Drawing,
  { axes }: Scene,
  index: number,
): Walk {
  const points = path.map(({ point }) => inBox(axes, point));
  const isLast = index === path.length - 1;
  const direction = ray && isLast ? ray.map((value, k) => value / (axes[k].to - axes[k].from)) : undefined;
  return {
    points,
    index,
    feasibleFrom,
    isOptimal: isLast && status === "optimal",
    rayEnd: direction && exit(points[index], direction),
  };
}

/** Where a ray leaves the unit box. */
function exit(from: Point, direction: Point): Point {
  const reaches = direction.map((step, k) => (step === 0 ? Infinity : ((step > 0 ? 1 : 0) - from[k]) / step));
  return moved(from, direction, Math.min(...reaches));
}
