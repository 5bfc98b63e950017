// The largest errors of a vertex, with activities and reduced costs worked out again from values and duals.
// The vertex keeps each, so it is measured once however often it is asked for.
import { AT_LOWER, AT_UPPER } from "./codes.ts";
import type { FloatModel, Vertex } from "./model.ts";

/** The larger residual of a finished vertex. */
export function largestResidual(model: FloatModel, vertex: Vertex): number {
  return Math.max(primalResidual(model, vertex), dualResidual(model, vertex));
}

/** The most by which a constraint or bound is violated. */
export function primalResidual(model: FloatModel, vertex: Vertex): number {
  if (vertex.primalResidual >= 0) return vertex.primalResidual;
  const { values } = vertex;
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
  return (vertex.primalResidual = worst);
}

/** The most by which a dual or reduced cost has the wrong sign, or differs from zero where it must not. */
export function dualResidual(model: FloatModel, vertex: Vertex): number {
  if (vertex.dualResidual >= 0) return vertex.dualResidual;
  const { basis, reducedCosts } = vertex;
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
  return (vertex.dualResidual = worst);
}
