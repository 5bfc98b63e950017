// A floating-point solution as an answer in the problem's own sense, with its errors measured on the model as given.
import { type Answer, type IndexedProblem, LimitReached, type Residuals } from "@pivotkit/core";
import { dualResidual, primalResidual } from "./kernel/residuals.ts";
import type { FloatModel, FloatSolution, Vertex } from "./model.ts";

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

function measureResiduals(model: FloatModel, vertex: Vertex): Residuals {
  return { primal: primalResidual(model, vertex), dual: dualResidual(model, vertex) };
}
