// Three variables: the region as a glass solid in parallel projection. It is convex, so a face is hidden
// exactly when it looks away, and no sorting by depth is needed.
import { clsx } from "clsx";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Boundary, inBox, type Scene, ticksOf } from "./scene.ts";
import { axis, boundaryInBox, centroid, clip, dot, moved, type Point } from "./space.ts";
import {
  Arrow,
  type CanvasProps,
  namedOnce,
  Path,
  pointList,
  type Projection,
  SvgName,
  unit,
} from "./walk.tsx";

/** Radians about the third axis, and above the plane of the first two. */
type Bearing = [turn: number, tilt: number];

const FIRST_BEARING: Bearing = [0.6, 0.38];
const RADIANS_PER_PIXEL = 0.01;
const KEY_TURNS: Readonly<Record<string, Bearing>> = {
  ArrowLeft: [0.15, 0],
  ArrowRight: [-0.15, 0],
  ArrowUp: [0, -0.15],
  ArrowDown: [0, 0.15],
};
/** The side of the unit box as a share of the picture, so that it fits however it is turned. */
const BOX_SHARE = 0.63;
/** A little below the middle, to leave room for the name of the upright axis. */
const CENTRE_HEIGHT = 0.53;
const AXIS_END = 1.04;
const LIGHT = unit([0.7, -0.3, 0.65]);
/** A face seen at a flatter angle than this has no room for its name. */
const MIN_FACING_FOR_NAME = 0.2;

export function Polytope({ scene, walk, label, width, height }: CanvasProps): VNode {
  const [[turn, tilt], setBearing] = useState(FIRST_BEARING);
  const [grip, setGrip] = useState<Point>();
  const rotate = ([byTurn, byTilt]: Point): void =>
    setBearing(([turn, tilt]) => [
      turn + byTurn,
      Math.min(Math.max(tilt + byTilt, -Math.PI / 2), Math.PI / 2),
    ]);

  const right = [-Math.sin(turn), Math.cos(turn), 0];
  const up = [-Math.cos(turn) * Math.sin(tilt), -Math.sin(turn) * Math.sin(tilt), Math.cos(tilt)];
  const eye = [Math.cos(turn) * Math.cos(tilt), Math.sin(turn) * Math.cos(tilt), Math.sin(tilt)];
  const size = Math.min(width, height) * BOX_SHARE;
  const project: Projection = (point) => {
    const fromCentre = point.map((value) => value - 0.5);
    return [width / 2 + size * dot(fromCentre, right), height * CENTRE_HEIGHT - size * dot(fromCentre, up)];
  };

  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (!grip) return;
    rotate([(grip[0] - clientX) * RADIANS_PER_PIXEL, (clientY - grip[1]) * RADIANS_PER_PIXEL]);
    setGrip([clientX, clientY]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_TURNS)) return;
    event.preventDefault();
    rotate(KEY_TURNS[event.key]);
  };
  return (
    <div class="solid">
      <svg
        width={width}
        height={height}
        role="img"
        aria-label={`${label} The arrow keys rotate it.`}
        tabindex={0}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          // Without the focus, the arrow keys go on stepping through the solve.
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          setGrip([event.clientX, event.clientY]);
        }}
        onPointerMove={onPointerMove}
        onLostPointerCapture={() => setGrip(undefined)}
      >
        <Axes scene={scene} project={project} />
        <Solid scene={scene} eye={eye} project={project} point={walk.points[walk.index]} />
        <Path walk={walk} project={project} />
      </svg>
      <p class="muted">
        Drag to rotate.{" "}
        {(turn !== FIRST_BEARING[0] || tilt !== FIRST_BEARING[1]) && (
          <button class="link" onClick={() => setBearing(FIRST_BEARING)}>
            Reset
          </button>
        )}
      </p>
    </div>
  );
}

function Solid({
  scene,
  eye,
  project,
  point,
}: {
  scene: Scene;
  eye: Point;
  project: Projection;
  point: Point;
}): VNode {
  const { boundaries, gradient, halfSpaces, openings } = scene;
  const outline = (shape: Point[]): string => pointList(shape.map(project));
  const isEmpty = boundaries.every(({ feasible }) => feasible.length === 0);
  const shapeOf = (side: Boundary): Point[] => (isEmpty ? side.whole : side.feasible);
  const facing = ({ normal }: Boundary): number => dot(normal, eye);
  const faces = boundaries.filter((side) => shapeOf(side).length > 1 && !(isEmpty && side.isSign));
  const face = (side: Boundary): VNode => (
    <polygon
      class={clsx(isEmpty ? "wall" : "face", { behind: facing(side) < 0 })}
      points={outline(shapeOf(side))}
      style={{ "--shade": (1 - dot(side.normal, LIGHT)) / 2 }}
    />
  );
  const level = clip(boundaryInBox({ normal: gradient, offset: dot(gradient, point) }), halfSpaces);
  const legible = faces.filter(
    (side) => shapeOf(side).length > 2 && (isEmpty || facing(side) > MIN_FACING_FOR_NAME),
  );
  return (
    <g>
      {faces.filter((side) => facing(side) < 0).map(face)}
      {level.length > 2 && <polygon class="level" points={outline(level)} />}
      {faces.filter((side) => facing(side) >= 0).map(face)}
      {openings.map((opening) => (
        <polygon class="opening" points={outline(opening)} />
      ))}
      {namedOnce(legible).map((side) => {
        const [x, y] = project(centroid(shapeOf(side)));
        return (
          <text class="name" x={x} y={y + 4} text-anchor="middle">
            <SvgName name={side.name} />
          </text>
        );
      })}
    </g>
  );
}

function Axes({ scene: { axes }, project }: { scene: Scene; project: Projection }): VNode {
  const origin = inBox(axes, [0, 0, 0]);
  const drawn = axes.map((scale, k) => {
    const along = (at: number): Point => project(moved(origin, axis(3, k), at - origin[k]));
    const [x, y] = moved(along(AXIS_END), unit(moved(along(1), along(0), -1)), 10);
    return (
      <g>
        <Arrow class="axis" from={along(0)} to={along(AXIS_END)} />
        <text class="name" x={x} y={y + 4} text-anchor="middle">
          <SvgName name={scale.name} />
        </text>
        {ticksOf(scale, 2).map(({ label, at }) => {
          const [x, y] = along(at);
          return (
            label !== "0" && [
              <circle cx={x} cy={y} r={2} />,
              <text x={x - 6} y={y + 13} text-anchor="end">
                {label}
              </text>,
            ]
          );
        })}
      </g>
    );
  });
  return <g class="axes">{drawn}</g>;
}
