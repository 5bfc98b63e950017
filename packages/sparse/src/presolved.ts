import type { Run } from "@pivotkit/core";
import { measureResiduals } from "./float-answer.ts";
import type { FloatModel, FloatSolution } from "./model.ts";
import { presolve } from "./presolve/presolve.ts";
import { type FloatSettings, solveFloat } from "./host/solve-float.ts";
import { POSTSOLVE_TOLERANCE } from "./kernel/tolerances.ts";

/** Solves the presolved model and maps its basis back. Whatever that leaves open is settled on the model itself. */
export function solvePresolved(model: FloatModel, run: Run, settings: FloatSettings): FloatSolution {
  const reduction = presolve(model, run);
  run.stats.presolve = {
    removedConstraints: model.rows - (reduction?.model ?? model).rows,
    removedVariables: model.columns - (reduction?.model ?? model).columns,
  };
  if (!reduction) return solveFloat(model, run, settings);
  const reduced = solveFloat(reduction.model, run, settings);
  const vertex = reduction.postsolve(reduced);
  if (reduced.status === "optimal") {
    const { primal, dual } = measureResiduals(model, vertex);
    if (primal <= POSTSOLVE_TOLERANCE && dual <= POSTSOLVE_TOLERANCE) return { status: "optimal", ...vertex };
  }
  return solveFloat(model, run, { start: "cleanup", basis: vertex.basis });
}
