// A floating-point solution as an answer in the problem's own sense, with its errors measured on the model as given.
import { type Answer, type IndexedProblem, LimitReached, type Residuals } from "@pivotkit/core";
import { AT_LOWER, AT_UPPER, type FloatModel, type FloatSolution, type Vertex } from "./model.ts";

export function floatAnswer(
  problem: IndexedProblem,
  model: FloatModel,
  solution: FloatSolution,
): Answer<number> {
  const { columns } = model;
  const { basis, values } = solution;
  if (solution.status === "failed") {
    throw new LimitReached(
      "numerical",
      "Floating point is not accurate enough for this model. Solve it exactly.",
    );
  }
  if (solution.status === "infeasible") return { status: "infeasible", farkas: solution.farkas, basis };
  if (solution.status === "unbounded") return { status: "unbounded", point: values, ray: solution.ray };

  const sign = problem.sense === "max" ? -1 : 1;
  let objective = problem.constant.doubles[0];
  for (let j = 0; j < columns; j++) objective += problem.cost.doubles[j] * values[j];
  // Adding zero turns −0 into 0.
  const prices = solution.reducedCosts.map((price) => sign * price + 0);
  const residuals = measureResiduals(model, solution);
  return {
    status: "optimal",
    objective,
    values,
    duals: prices.subarray(columns),
    reducedCosts: prices,
    basis,
    residuals,
  };
}

/** Recomputes the activities from the values and the reduced costs from the duals, and takes the worst errors. */
export function measureResiduals(model: FloatModel, { basis, values, reducedCosts }: Vertex): Residuals {
  const { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
  const activity = new Float64Array(rows);
  let primal = 0;
  let dual = 0;
  for (let j = 0; j < columns + rows; j++) {
    const value = j < columns ? values[j] : activity[j - columns];
    let price = j < columns ? cost[j] : reducedCosts[j];
    for (let k = j < columns ? columnStart[j] : 0, end = j < columns ? columnStart[j + 1] : 0; k < end; k++) {
      activity[entryRow[k]] += entryValue[k] * value;
      price -= entryValue[k] * reducedCosts[columns + entryRow[k]];
    }
    primal = Math.max(primal, lower[j] - value, value - upper[j]);
    if (lower[j] === upper[j]) continue;
    dual = Math.max(dual, basis[j] === AT_LOWER ? 0 : price, basis[j] === AT_UPPER ? 0 : -price);
  }
  return { primal, dual };
}
