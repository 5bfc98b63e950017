import "../styles/geometry.css";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Lattice, latticeOf } from "../integers/lattice.tsx";
import { Name, Num } from "../parts/maths.tsx";
import { useWidth } from "../parts/use-width.ts";
import type { Drawing } from "../worker/drawing.ts";
import { describePicture, regionOf } from "./description.ts";
import { LineReading, type ObjectiveLine } from "./objective-line.tsx";
import { Plane } from "./plane.tsx";
import { Polytope } from "./polytope.tsx";
import { inBox, type Scene, sceneOf } from "./scene.ts";
import { moved, norm, type Point } from "./space.ts";
import { Sweep } from "./sweep.ts";
import type { Projection, Walk } from "./walk.tsx";

const HEIGHT = { ofWidth: 0.88, most: 560 };

interface PictureProps {
  drawing: Drawing;
  index: number;
  maxHeight?: number;
  layer?: Layer;
}

/** What a subproblem of an integer model adds to the picture. */
export interface Layer {
  draw: (scene: Scene, project: Projection) => ComponentChildren;
  /** A word for the marked point. */
  standing: string;
  /** In place of the words about the path, and of its key. */
  description: string;
  legend: ComponentChildren;
}

/** The feasible region, and the path of the solve as far as one of its tables. */
export function Picture({ drawing, index, maxHeight = HEIGHT.most, layer }: PictureProps): VNode {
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
  const region = regionOf(drawing, scene);
  const [line, isMoved] = useObjectiveLine(drawing, scene, index);
  const hasLegs = drawing.path.length > 1 && !layer;
  const lattice = latticeOf(scene, drawing.figure.isInteger);
  return (
    <figure class="picture">
      <div class="canvas" ref={holder}>
        {width > 0 && (
          <Canvas
            scene={scene}
            walk={walkOf(drawing, scene, index)}
            line={line}
            overlay={(project) => [
              layer?.draw(scene, project),
              lattice.length > 0 && <Lattice shapes={lattice} scene={scene} project={project} />,
            ]}
            label={describePicture(drawing, scene, index, layer?.description)}
            width={width}
            height={Math.min(width * HEIGHT.ofWidth, maxHeight)}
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
          <span class="muted">{layer?.standing ?? (isInside ? "feasible" : "first phase")}</span>
        </p>
        <ul class="legend" aria-label="Key to the picture">
          <li>
            {region !== "empty" && <span class="key area" />}{" "}
            {region === "bounded" ? "feasible region" : <strong>{region} region</strong>}
          </li>
          {lattice.length > 0 && (
            <li>
              <span class="key dot" /> integer points
            </li>
          )}
          {layer?.legend}
          {hasLegs && drawing.feasibleFrom !== 0 && (
            <li>
              <span class="key line outside" /> first phase
            </li>
          )}
          {hasLegs && drawing.feasibleFrom !== undefined && (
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
        {line && (
          <p class="line-note">
            {isMoved ? <LineReading {...line} /> : "Drag the dotted line to try other values."}
          </p>
        )}
      </figcaption>
    </figure>
  );
}

/** The line of a flat picture, and whether the reader has moved it. At another table it is back on the point. */
function useObjectiveLine(
  drawing: Drawing,
  scene: Scene,
  index: number,
): [ObjectiveLine | undefined, boolean] {
  const { figure, path } = drawing;
  const [put, setPut] = useState<{ from: object; value?: number }>();
  const sweep = useMemo(() => {
    const { objective, variables } = figure;
    if (!objective || variables.length > 2 || norm(scene.gradient) === 0) return undefined;
    return new Sweep({ ...figure, objective }, scene);
  }, [scene]);
  if (!sweep) return [undefined, false];
  const from = path[index];
  const chosen = put?.from === from ? put.value : undefined;
  const value = chosen ?? sweep.valueAt(inBox(scene.axes, from.point));
  return [{ sweep, value, onMove: (value) => setPut({ from, value }) }, chosen !== undefined];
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
