// A subproblem in the picture of its model: what is left of the region, and the branches or cuts that bound it.
import { toRational } from "@pivotkit/core";
import { clsx } from "clsx";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Picture } from "../geometry/picture.tsx";
import { type Scene, sideInBox } from "../geometry/scene.ts";
import { boundaryInBox, clip, type HalfSpace, SQUARE } from "../geometry/space.ts";
import { pointList, type Projection } from "../geometry/walk.tsx";
import type { Search, ShownSubproblem } from "../worker/classroom.ts";
import type { Drawing } from "../worker/drawing.ts";

/** The picture holds still over this many subproblems. A search without end would shrink it to a dot. */
const FRAMED = 15;

interface Props {
  /** The model, with the path of its relaxation. */
  drawing: Drawing;
  search: Search;
  current: ShownSubproblem;
  /** The table on show, and in the relaxation its place on the path. */
  index: number;
  position: number;
}

export function SearchPicture({ drawing, search: { subproblems }, current, index, position }: Props): VNode {
  const { variables } = drawing.figure;
  const shown = useMemo(() => drawingFor(current, subproblems, drawing), [current]);
  if (!current.parent) return <Picture drawing={shown} index={position} />;

  const lineageOf = (last: ShownSubproblem): ShownSubproblem[] =>
    last.parent ? [...lineageOf(subproblems[last.parent - 1]), last] : [];
  const sidesOf = (subproblem: ShownSubproblem, scene: Scene): HalfSpace[] =>
    lineageOf(subproblem).flatMap((each) =>
      sideOf(each, variables).map((side) => sideInBox(scene.axes, side)),
    );
  // The two children of a node are made together.
  const made = subproblems.filter(
    ({ number, parent }) => number <= current.number || parent === current.parent,
  );
  const leaves = made.filter(({ number }) => !made.some(({ parent }) => parent === number));
  const draw = (scene: Scene, project: Projection): VNode => (
    <g>
      {leaves.map((leaf) => (
        <polygon
          class={clsx("piece", { current: leaf === current })}
          points={pointList(clip(SQUARE, [...scene.halfSpaces, ...sidesOf(leaf, scene)]).map(project))}
        />
      ))}
      {sidesOf(current, scene).map((side, k, all) => (
        <polyline
          class={clsx("split", { newest: k === all.length - 1 })}
          points={pointList(boundaryInBox(side).map(project))}
        />
      ))}
    </g>
  );
  const isSolved = index === current.tables[1] && current.point !== undefined;
  const rows = lineageOf(current).map(({ added }) => added.map(({ text }) => text).join("") || "a cut");
  const at = isSolved ? 1 : 0;
  const standing = !isSolved ? "cut off" : current.fractional.length > 0 ? "fractional" : "integer";
  const layer = {
    draw,
    standing,
    description: `${current.name} keeps the part with ${rows.join(", ")}. The marked point, (${shown.path[at].exact.join(", ")}), is ${standing}.`,
    legend: variables.length === 2 && [
      <li>
        <span class="key piece" /> {current.cut ? "left by the cuts" : current.name.toLowerCase()}
      </li>,
      <li>
        <span class="key line split" /> {current.cut ? "cuts" : "branches"}
      </li>,
    ],
  };
  return <Picture drawing={shown} index={at} layer={layer} />;
}

/** The path of the relaxation, or the move from the parent's point to the subproblem's own. */
function drawingFor(subproblem: ShownSubproblem, all: ShownSubproblem[], relaxation: Drawing): Drawing {
  const stopsOf = (subproblems: ShownSubproblem[]): Drawing["path"] =>
    subproblems.flatMap(({ point }) => {
      const exact = point && relaxation.figure.variables.map((name) => point[name]);
      return exact ? { exact, point: exact.map(toDouble) } : [];
    });
  const landmarks = stopsOf(all.slice(0, FRAMED)).map(({ point }) => point);
  const figure = { ...relaxation.figure, landmarks };
  if (!subproblem.parent) return { ...relaxation, figure };
  return { figure, path: stopsOf([all[subproblem.parent - 1], subproblem]), feasibleFrom: 0 };
}

/** A cut that tells a free variable's halves apart has no line. */
function sideOf({ branch, cut }: ShownSubproblem, variables: string[]): HalfSpace[] {
  if (branch) {
    const sign = branch.relation === "<=" ? 1 : -1;
    return [
      {
        normal: variables.map((name) => (name === branch.variable ? sign : 0)),
        offset: sign * toDouble(branch.side),
      },
    ];
  }
  if (!cut?.inVariables) return [];
  const coefficients = new Map(cut.inVariables.terms);
  const side = toRational(cut.inVariables.side);
  // The numbers of a late cut may be beyond a double, though their ratios are not.
  const size = cut.inVariables.terms.reduce((sum, [, each]) => sum.add(toRational(each).abs()), side.abs());
  const scaled = (number = "0"): number => toRational(toRational(number).div(size)).valueOf();
  return [
    { normal: variables.map((name) => scaled(coefficients.get(name))), offset: scaled(cut.inVariables.side) },
  ];
}

function toDouble(number: string): number {
  return toRational(number).valueOf();
}
