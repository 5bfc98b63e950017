// Problems to solve by hand: a maximum over n nonnegative variables, in small whole numbers. Most are built
// around a corner with whole coordinates, at which n independent `≤` rows meet, and have one more row that
// makes their kind.
import type { Problem } from "@pivotkit/core";
import type { Draw } from "./draw.ts";
import { combine, dot, type Row, toConstraint, toTerms } from "./rows.ts";

interface Corner {
  point: number[];
  rows: Row[];
}

/** A `≥` row cuts off the origin. The one optimum is the corner. */
export function needsFirstPhase(n: number, draw: Draw): Problem {
  const { point, rows } = drawCorner(n, draw);
  const entries = drawEntries(n, draw, rows);
  const side = draw(1, dot(entries, point) - 1);
  return maximum(costsTowards(rows, draw), [...rows, { entries, relation: 1, side }], draw);
}

/** One row too many passes through the optimum, so a ratio test on the way there is tied. */
export function degenerateOptimum(n: number, draw: Draw): Problem {
  const { point, rows } = drawCorner(n, draw);
  const entries = drawEntries(n, draw, rows);
  return maximum(costsTowards(rows, draw), [...rows, atMost(entries, dot(entries, point))], draw);
}

/** The costs leave out one of the corner's rows, so the edge that leaves that row is optimal too. */
export function severalOptima(n: number, draw: Draw): Problem {
  const { point, rows } = drawCorner(n, draw);
  const entries = drawEntries(n, draw, rows);
  const costs = combine(
    rows,
    rows.map((_, i) => (i === 0 ? 0 : n === 2 ? draw(2, 3) : 1)),
    n,
  );
  return maximum(costs, [...rows, atMost(entries, dot(entries, point) + draw(1, 4))], draw);
}

/** A `≥` row asks for more than a multiple of the sum of the other rows allows. */
export function noSolution(n: number, draw: Draw): Problem {
  const { point, rows } = drawCorner(n, draw);
  const entries = drawEntries(n, draw, rows);
  const sum = combine(
    rows,
    rows.map(() => 1),
    n,
  );
  const allowed = Math.max(...entries.map((entry, j) => Math.floor((entry * dot(sum, point)) / sum[j])));
  const demand: Row = { entries, relation: 1, side: allowed + draw(1, 3) };
  return maximum(
    point.map(() => draw(1, 6)),
    [...rows, demand],
    draw,
  );
}

/** No row stops a certain ray, but row i stops variable i, so the first table does not show it. */
export function noOptimum(n: number, draw: Draw): Problem {
  const ray = Array.from({ length: n }, () => draw(1, 2));
  const rows = ray.map((_, i) => {
    const next = (i + 1) % n;
    const entries = ray.map((_, j) => (j === next ? 0 : j === i ? draw(1, 2) : draw(0, 1)));
    entries[next] = -Math.ceil(dot(entries, ray) / ray[next]) - draw(0, 1);
    return atMost(entries, draw(1, 9));
  });
  return maximum(
    ray.map(() => draw(1, 6)),
    rows,
    draw,
  );
}

function drawCorner(n: number, draw: Draw): Corner {
  const point = Array.from({ length: n }, () => draw(1, n === 2 ? 6 : 3));
  for (;;) {
    const matrix = point.map(() => drawEntries(n, draw, []));
    if (determinant(matrix) !== 0) return { point, rows: matrix.map((row) => atMost(row, dot(row, point))) };
  }
}

/** Positive entries with no common factor, which are those of no other row. */
function drawEntries(n: number, draw: Draw, others: Row[]): number[] {
  for (;;) {
    const entries = Array.from({ length: n }, () => draw(1, n === 2 ? 4 : 3));
    const hasFactor = [2, 3].some((prime) => entries.every((entry) => entry % prime === 0));
    if (!hasFactor && others.every((row) => String(row.entries) !== String(entries))) return entries;
  }
}

/** By expansion along the first row. */
function determinant([first, ...rest]: number[][]): number {
  if (!first) return 1;
  const cofactors = first.map((_, j) => (-1) ** j * determinant(rest.map((row) => row.toSpliced(j, 1))));
  return dot(first, cofactors);
}

/** A positive combination of the corner's rows, which is greatest there and nowhere else. */
function costsTowards(rows: Row[], draw: Draw): number[] {
  return combine(
    rows,
    rows.map(() => draw(1, 2)),
    rows.length,
  );
}

function atMost(entries: number[], side: number): Row {
  return { entries, relation: -1, side };
}

/** The last row goes to any place, so that its place does not give the kind away. */
function maximum(costs: number[], rows: Row[], draw: Draw): Problem {
  const placed = rows.slice(0, -1).toSpliced(draw(0, rows.length - 1), 0, rows[rows.length - 1]);
  return { objective: { sense: "max", terms: toTerms(costs) }, constraints: placed.map(toConstraint) };
}
