// The largest errors of a vertex, with activities and reduced costs worked out again from values and duals.
import { AT_LOWER, AT_UPPER } from "./codes.ts";
import type { FloatModel, Vertex } from "./model.ts";

/** Measures both residuals of a finished vertex, unless it already holds them, and returns the larger. */
export function largestResidual(model: FloatModel, vertex: Vertex): number {
  if (vertex.primalResidual < 0) {
    vertex.primalResidual = primalResidual(model, vertex);
    vertex.dualResidual = dualResidual(model, vertex);
  }
  return Math.max(vertex.primalResidual, vertex.dualResidual);
}

/** The most by which a constraint or bound is violated. */
function primalResidual(model: FloatModel, { values }: Vertex): number {
  const { rows, columns, columnStart, entryRow, entryValue, lower, upper } = model;
  const activity = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    if (values[j] === 0) continue;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
      activity[entryRow[k]] += entryValue[k] * values[j];
  }
  let worst: number = 0;
  for (let j = 0; j < columns + rows; j++) {
    const value = j < columns ? values[j] : activity[j - columns];
    // Written so that NaN counts as an error.
    if (!(lower[j] - value <= worst && value - upper[j] <= worst))
      worst = Math.max(worst, Math.max(lower[j] - value, value - upper[j]));
  }
  return worst;
}

/** The most by which a dual or reduced cost has the wrong sign, or differs from zero where it must not. */
function dualResidual(model: FloatModel, { basis, reducedCosts }: Vertex): number {
  const { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
  let worst: number = 0;
  for (let j = 0; j < columns + rows; j++) {
    if (lower[j] === upper[j]) continue;
    let price = reducedCosts[j];
    if (j < columns) {
      price = cost[j];
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
        price -= entryValue[k] * reducedCosts[columns + entryRow[k]];
    }
    if (Math.abs(price) <= worst) continue;
    if (basis[j] !== AT_LOWER) worst = Math.max(worst, price);
    if (basis[j] !== AT_UPPER) worst = Math.max(worst, -price);
  }
  return worst;
}
