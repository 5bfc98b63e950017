// Two variables: lines hatched on the side that they forbid, the region that is left, and the path.
import type { ComponentChildren, VNode } from "preact";
import { Grip, type ObjectiveLine, placeOf } from "./objective-line.tsx";
import { type Boundary, inBox, type Scene, ticksOf } from "./scene.ts";
import { clip, distance, dot, moved, type Point, SQUARE } from "./space.ts";
import {
  Arrow,
  type CanvasProps,
  halfWidthOf,
  namedOnce,
  Path,
  pointList,
  type Projection,
  SvgName,
  unit,
} from "./walk.tsx";

const MARGIN = { left: 44, right: 10, top: 28, bottom: 44 };
const HATCH = { spacing: 8, length: 6 };
const ARROW_LENGTH = 32;
const PIXELS_PER_TICK = 60;
/** With more lines than this, hatching and names would hide the picture; only those on the region keep them. */
const MAX_DRESSED_LINES = 10;
/** The places along a line that are tried for its name. */
const NAME_PLACES = [0.12, 0.88, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.5];
const NAME_OFFSET = 14;

export function Plane({
  scene,
  walk,
  label,
  width,
  height,
  line,
  overlay,
}: CanvasProps & { line?: ObjectiveLine; overlay?: (project: Projection) => ComponentChildren }): VNode {
  const project: Projection = ([x, y]) => [
    MARGIN.left + x * (width - MARGIN.left - MARGIN.right),
    height - MARGIN.bottom - y * (height - MARGIN.top - MARGIN.bottom),
  ];
  const outline = (shape: Point[]): string => pointList(shape.map(project));
  const { boundaries } = scene;
  const dressed =
    boundaries.length <= MAX_DRESSED_LINES
      ? boundaries
      : boundaries.filter(({ feasible }) => feasible.length > 1).slice(0, MAX_DRESSED_LINES);
  const region = clip(SQUARE, scene.halfSpaces);
  // Names keep clear of where the line's arrow ends up, and so stay still while it moves.
  const last = line && { ...line, value: line.sweep.valueAt(walk.points[walk.points.length - 1]) };
  const lastArrow = last ? arrowOf(last, scene.gradient, project) : [];
  return (
    <div class="plane">
      <svg width={width} height={height} role="img" aria-label={label}>
        <Axes scene={scene} project={project} />
        {region.length > 2 && <polygon class="region" points={outline(region)} />}
        {dressed.map((side) => (
          <path class="hatch" d={hatching(side, project)} />
        ))}
        {boundaries.map(({ whole }) => (
          <polyline class="boundary" points={outline(whole)} />
        ))}
        {boundaries.map(
          ({ feasible }) =>
            feasible.length > 1 && (
              <polyline class={region.length > 2 ? "edge" : "edge region"} points={outline(feasible)} />
            ),
        )}
        {overlay?.(project)}
        {line && <Level line={line} gradient={scene.gradient} project={project} />}
        <Names
          boundaries={namedOnce(dressed)}
          all={boundaries}
          stops={[...walk.points.map(project), ...lastArrow]}
          project={project}
        />
        <Path walk={walk} project={project} />
      </svg>
      {line && <Grip line={line} project={project} />}
    </div>
  );
}

function Axes({ scene: { axes }, project }: { scene: Scene; project: Projection }): VNode {
  const [[left, bottom], [right, top]] = [project([0, 0]), project([1, 1])];
  const [zeroX, zeroY] = project(inBox(axes, [0, 0]));
  return (
    <g class="axes">
      {ticksOf(axes[0], (right - left) / PIXELS_PER_TICK).map(({ label, at }) => {
        const [x] = project([at, 0]);
        return [
          <line x1={x} x2={x} y1={top} y2={bottom} />,
          <text x={x} y={bottom + 17} text-anchor="middle">
            {label}
          </text>,
        ];
      })}
      {ticksOf(axes[1], (bottom - top) / PIXELS_PER_TICK).map(({ label, at }) => {
        const [, y] = project([0, at]);
        return [
          <line x1={left} x2={right} y1={y} y2={y} />,
          <text x={left - 7} y={y + 4} text-anchor="end">
            {label}
          </text>,
        ];
      })}
      <path class="zero" d={`M${left},${zeroY}H${right}M${zeroX},${top}V${bottom}`} />
      <text class="name" x={right} y={bottom + 37} text-anchor="end">
        <SvgName name={axes[0].name} />
      </text>
      <text class="name" x={left - 20} y={top - 11}>
        <SvgName name={axes[1].name} />
      </text>
    </g>
  );
}

/** The objective's line, and an arrow towards better values. */
function Level({
  line,
  gradient,
  project,
}: {
  line: ObjectiveLine;
  gradient: Point;
  project: Projection;
}): VNode | null {
  const place = placeOf(line, project);
  if (!place) return null;
  const [from, to] = arrowOf(line, gradient, project);
  return (
    <g>
      <polyline class="level" points={pointList(place.ends)} />
      <Arrow class="better" from={from} to={to} />
    </g>
  );
}

function arrowOf(line: ObjectiveLine, gradient: Point, project: Projection): Point[] {
  const knob = placeOf(line, project)?.knob;
  return knob
    ? [knob, moved(knob, outward(line.sweep.ends(line.value), gradient, project), ARROW_LENGTH)]
    : [];
}

/** The direction on the screen at right angles to a line, on the side that its normal points to. */
function outward([start, end]: Point[], normal: Point, project: Projection): Point {
  const [x, y] = unit(moved(project(end), project(start), -1));
  const pushed = moved(project(moved(start, normal, 1)), project(start), -1);
  return dot([-y, x], pushed) > 0 ? [-y, x] : [y, -x];
}

function hatching({ whole, normal }: Boundary, project: Projection): string {
  const [start, end] = whole.map(project);
  const along = unit(moved(end, start, -1));
  const stroke = unit(moved(outward(whole, normal, project), along, 0.6));
  return Array.from({ length: distance(start, end) / HATCH.spacing }, (_, k) => {
    const foot = moved(start, along, k * HATCH.spacing);
    return `M${pointList([foot, moved(foot, stroke, HATCH.length)])}`;
  }).join("");
}

interface NamesProps {
  boundaries: Boundary[];
  all: Boundary[];
  stops: Point[];
  project: Projection;
}

/** Each name lies along its line, wherever it is farthest from other lines, names, stops and the frame. */
function Names({ boundaries, all, stops, project }: NamesProps): VNode {
  const taken = [...stops];
  const [[left, bottom], [right, top]] = [project([0, 0]), project([1, 1])];
  const fromFrame = ([x, y]: Point): number => Math.min(x - left, right - x, y - top, bottom - y);
  const names = boundaries.map((side) => {
    const [start, end] = side.whole.map(project).sort(([a], [b]) => a - b);
    const span = moved(end, start, -1);
    const reach = halfWidthOf(side.name);
    const lines = all.filter(({ name }) => name !== side.name).map(({ whole }) => whole.map(project));
    const room = (place: Point): number => {
      const ends = [-reach, 0, reach].map((shift) => moved(place, unit(span), shift));
      return Math.min(...ends.flatMap((point) => [fromFrame(point), clearance(point, lines, taken)]));
    };
    const places = NAME_PLACES.map((share) =>
      moved(moved(start, span, share), outward(side.whole, side.normal, project), NAME_OFFSET),
    );
    const [x, y] = places.reduce((best, place) => (room(place) > room(best) ? place : best));
    taken.push([x, y]);
    return (
      <text
        class="name"
        transform={`translate(${x} ${y}) rotate(${(Math.atan2(span[1], span[0]) * 180) / Math.PI})`}
        y={4}
        text-anchor="middle"
      >
        <SvgName name={side.name} />
      </text>
    );
  });
  return <g>{names}</g>;
}

function clearance(place: Point, lines: Point[][], points: Point[]): number {
  const fromLine = ([start, end]: Point[]): number => {
    const [x, y] = unit(moved(end, start, -1));
    return Math.abs(dot([-y, x], moved(place, start, -1)));
  };
  return Math.min(...lines.map(fromLine), ...points.map((point) => distance(point, place) / 2));
}
