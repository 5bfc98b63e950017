// Random models with n rows and 3n/2 columns, built around a feasible point and a feasible dual solution, so
// that their status is known beforehand. The origin is as a rule infeasible, so a first phase is needed.
import type { Problem } from "@pivotkit/core";
import type { Draw } from "./draw.ts";
import { combine, dot, type Row, toConstraint, toTerms } from "./rows.ts";

/** Draws an entry of the matrix, a coordinate of the feasible point, or an inequality's slack there. */
interface Recipe {
  entry(): number;
  coordinate(): number;
  slack(): number;
}

/** Entries from −9 to 9; one row in ten is an equation, and the rest are `≤` or `≥`. */
export function randomDense(n: number, draw: Draw): Problem {
  return boundedProblem(plantRows(n, draw, denseRecipe(draw)), draw);
}

/** Entries 0 and ±1, with every row tight at one point that is zero in most coordinates. */
export function degenerate(n: number, draw: Draw): Problem {
  const recipe: Recipe = {
    entry: () => (draw(0, 2) === 0 ? 2 * draw(0, 1) - 1 : 0),
    coordinate: () => (draw(0, 5) === 0 ? 1 : 0),
    slack: () => 0,
  };
  return boundedProblem(plantRows(n, draw, recipe), draw);
}

/** A dense model whose last row contradicts a weighted sum of the others. */
export function infeasible(n: number, draw: Draw): Problem {
  const rows = plantRows(n, draw, denseRecipe(draw));
  const others = rows.slice(0, -1);
  const weights = others.map(({ relation }) => (relation || 1) * draw(0, 2));
  // The other rows imply `combined · x ≥ implied`, which larger coefficients on x ≥ 0 cannot undo.
  const combined = combine(others, weights, columnCount(n));
  const implied = dot(
    weights,
    others.map(({ side }) => side),
  );
  const entries = combined.map((entry) => entry + draw(0, 1));
  return boundedProblem([...others, { entries, relation: -1, side: implied - draw(1, 9) }], draw);
}

function denseRecipe(draw: Draw): Recipe {
  return { entry: () => draw(-9, 9), coordinate: () => draw(0, 5), slack: () => draw(1, 20) };
}

function columnCount(n: number): number {
  return Math.ceil(1.5 * n);
}

function plantRows(n: number, draw: Draw, recipe: Recipe): Row[] {
  const point = Array.from({ length: columnCount(n) }, recipe.coordinate);
  return Array.from({ length: n }, () => {
    const entries = point.map(recipe.entry);
    const relation = draw(0, 9) === 0 ? 0 : draw(0, 1) === 0 ? 1 : -1;
    return { entries, relation, side: dot(entries, point) - relation * recipe.slack() };
  });
}

/** Costs of the form Aᵀy + s, with y of the right signs and s ≥ 0, keep the minimum from falling for ever. */
function boundedProblem(rows: Row[], draw: Draw): Problem {
  const duals = rows.map(({ relation }) => (relation === 0 ? draw(-3, 3) : relation * draw(0, 3)));
  const costs = combine(rows, duals, columnCount(rows.length)).map((cost) => cost + draw(0, 9));
  return {
    variables: costs.map((_, j) => ({ name: `x${j + 1}` })),
    objective: { sense: "min", terms: toTerms(costs) },
    constraints: rows.map(toConstraint),
  };
}
