// A model with two or three variables, and the path of its solve, in doubles for the picture.
import { type Numeric, type Result, type Step, toRational } from "@pivotkit/core";
import type { ParsedProblem, ParsedTerm } from "@pivotkit/modeling";
import type { Figure, Side } from "../geometry/scene.ts";
import { axis, type Point, scaled } from "../geometry/space.ts";
import { objectiveName } from "./objective-name.ts";

export interface Drawing {
  figure: Figure;
  /** The point of each table, and its exact coordinates. */
  path: { point: Point; exact: string[] }[];
  /** The first table of the second phase. */
  feasibleFrom?: number;
  status?: Result["status"];
  /** For an unbounded model, the direction that leads on from the last point. */
  ray?: Point;
}

/** By the number of variables. The picture looks for a corner wherever enough sides meet. */
const MAX_SIDES: Readonly<Record<number, number>> = { 2: 150, 3: 40 };
/** Products of three such numbers still fit a double. */
const MAX_SIZE = 1e90;

const toDouble = (value: Numeric): number => toRational(value).valueOf();

export function drawingOf(
  problem: ParsedProblem,
  tables: Pick<Step, "point">[],
  feasibleFrom?: number,
  result?: Result,
): Drawing | undefined {
  if (!(problem.variables.length in MAX_SIDES)) return undefined;
  const figure = figureOf(problem);
  if (figure.sides.length > MAX_SIDES[figure.variables.length]) return undefined;
  const path = tables.map(({ point }) => {
    const exact = figure.variables.map((name) => point[name]);
    return { exact, point: exact.map(toDouble) };
  });
  const numbers = [
    figure.gradient,
    [figure.objective?.constant ?? 0],
    ...figure.sides.flatMap(({ normal, offset }) => [normal, [offset]]),
    ...path.map(({ point }) => point),
  ];
  if (numbers.flat().some((value) => Math.abs(value) > MAX_SIZE)) return undefined;
  const ray =
    result?.status === "unbounded"
      ? figure.variables.map((name) => toDouble(result.certificate.ray[name] ?? 0))
      : undefined;
  return { figure, path, feasibleFrom, status: result?.status, ray };
}

/** A model with two variables and the point of its answer. */
export function answerDrawing(problem: ParsedProblem, result: Result): Drawing | undefined {
  if (problem.variables.length !== 2) return undefined;
  if (result.status !== "optimal" && result.status !== "unbounded") return undefined;
  const values = result.status === "optimal" ? result.values : result.certificate.point;
  const point = Object.fromEntries(
    problem.variables.map(({ name }) => [name, Object.hasOwn(values, name) ? String(values[name]) : "0"]),
  );
  return drawingOf(problem, [{ point }], 0, result);
}

function figureOf(problem: ParsedProblem): Figure {
  const { variables, constraints, objective } = problem;
  const names = variables.map(({ name }) => name);
  const vector = (terms: ParsedTerm[]): Point =>
    names.map((name) => terms.reduce((sum, term) => sum + (term[0] === name ? toDouble(term[1]) : 0), 0));
  const rows = constraints.flatMap((row) => sidesOf(row, vector(row.terms), () => row.name, false));
  const bounds = variables.flatMap((variable, k) =>
    sidesOf(variable, axis(names.length, k), (limit) => `${variable.name} ${limit}`, true),
  );
  const gradient = scaled(vector(objective?.terms ?? []), objective?.sense === "max" ? 1 : -1);
  return {
    variables: names,
    isInteger: variables.map(({ integer }) => Boolean(integer)),
    sides: [...rows, ...bounds],
    gradient,
    objective: objective && {
      name: objectiveName(problem),
      sense: objective.sense,
      constant: toDouble(objective.constant),
    },
  };
}

function sidesOf(
  { lower, upper }: { lower: Numeric | null; upper: Numeric | null },
  normal: Point,
  nameFor: (limit: string) => string,
  isBound: boolean,
): Side[] {
  const side = (limit: Numeric | null, sign: number, relation: string): Side[] => {
    if (limit === null) return [];
    const offset = sign * toDouble(limit);
    return [
      {
        name: nameFor(`${relation} ${limit}`),
        normal: scaled(normal, sign),
        offset,
        isSign: isBound && offset === 0,
      },
    ];
  };
  return [...side(lower, -1, "≥"), ...side(upper, 1, "≤")];
}
