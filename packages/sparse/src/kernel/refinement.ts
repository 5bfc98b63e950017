// Iterative refinement in doubles, for an optimum whose errors pass the tolerances of the scaled model and still
// show in the model's own units. The model is moved so that the optimum is its origin, and magnified; a warm solve
// then sees those errors and removes them. ../exact/refinement.ts does the same from an exact vertex.
import { certificateHolds } from "./certificate.ts";
import { BASIC, CLEANUP_START, DONE, REFINEMENT } from "./codes.ts";
import { FloatModel, type Solution, type Vertex } from "./model.ts";
import { host } from "./platform.ts";
import { largestResidual } from "./residuals.ts";
import { scale, type Scaling } from "./scaling.ts";
import { solve } from "./solve.ts";
import { restingValue } from "./status.ts";
import { LARGEST_MAGNIFICATION, MAGNIFICATION, VISIBLE_ERROR } from "./tolerances.ts";

/** With fewer rows, a lift that fails costs little. */
const DEAR_LIFT_ROWS = 300;

/** An optimum near the given one whose certificate holds, or null if none is found. */
export function refined(model: FloatModel, solution: Solution): Solution | null {
  if (solution.status !== DONE) return null;
  const scaling = scale(model);
  let { vertex } = solution;
  for (let zoom = MAGNIFICATION; zoom <= LARGEST_MAGNIFICATION; zoom *= MAGNIFICATION) {
    host.countSafeguard(REFINEMENT);
    const next = corrected(model, vertex, scaling, zoom);
    if (next.status !== DONE) break;
    if (certificateHolds(model, next)) return next;
    vertex = next.vertex;
  }
  return null;
}

/** An optimum with no errors above noise, if one is found, to spare the exact lift a basis that would fail. */
export function polished(model: FloatModel, solution: Solution): Solution {
  if (solution.status !== DONE || model.rows < DEAR_LIFT_ROWS) return solution;
  if (largestResidual(model, solution.vertex) < VISIBLE_ERROR) return solution;
  const next = corrected(model, solution.vertex, scale(model), MAGNIFICATION * MAGNIFICATION);
  return next.status === DONE ? next : solution;
}

function corrected(model: FloatModel, vertex: Vertex, scaling: Scaling, zoom: number): Solution {
  const next = solve(correctionAt(vertex, scaling, zoom), CLEANUP_START, vertex.basis, 0, true);
  undoCorrection(next.vertex, vertex.values, model, scaling, zoom);
  return next;
}

/** The scaled model with the vertex's values taken from its bounds, and its reduced costs as the costs. */
function correctionAt({ values, reducedCosts }: Vertex, scaling: Scaling, zoom: number): FloatModel {
  const { unit, costUnit, model } = scaling;
  const { columns, columnStart, entryRow, entryValue } = model;
  const cost = model.cost.slice();
  const origin = new Float64Array(cost.length);
  for (let j = columns; j < cost.length; j++) cost[j] = (reducedCosts[j] * unit[j]) / costUnit;
  for (let j = 0; j < columns; j++) {
    origin[j] = values[j] / unit[j];
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      origin[columns + entryRow[k]] += entryValue[k] * origin[j];
      cost[j] -= entryValue[k] * cost[columns + entryRow[k]];
    }
  }
  const lower = new Float64Array(cost.length);
  const upper = new Float64Array(cost.length);
  for (let j = 0; j < cost.length; j++) {
    cost[j] *= zoom;
    lower[j] = (model.lower[j] - origin[j]) * zoom;
    upper[j] = (model.upper[j] - origin[j]) * zoom;
  }
  return new FloatModel(columnStart, entryRow, entryValue, cost, lower, upper);
}

/** Turns a vertex of the correction into one of the model. */
function undoCorrection(
  { basis, values, reducedCosts }: Vertex,
  origin: Float64Array,
  { lower, upper }: FloatModel,
  { unit, costUnit }: Scaling,
  zoom: number,
): void {
  for (let j = 0; j < basis.length; j++) {
    values[j] =
      basis[j] === BASIC
        ? origin[j] + (values[j] * unit[j]) / zoom
        : restingValue(basis[j], lower[j], upper[j]);
    reducedCosts[j] *= costUnit / (unit[j] * zoom);
  }
}
