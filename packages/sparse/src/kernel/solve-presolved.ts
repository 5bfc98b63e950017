import { CLEANUP_START, DONE, INFEASIBLE, PRESOLVE } from "./codes.ts";
import { aroundImpossibleRow } from "./impossible-row.ts";
import { type FloatModel, Solution } from "./model.ts";
import { freeSince, heapMark, host, type int } from "./platform.ts";
import { presolve } from "./presolve/presolve.ts";
import { largestResidual } from "./residuals.ts";
import { solve } from "./solve.ts";
import { POSTSOLVE_TOLERANCE } from "./tolerances.ts";

/** Solves the presolved model and maps its basis back. Whatever that leaves open is settled on the model itself. */
export function solvePresolved(model: FloatModel, start: int, hooks: int): Solution {
  host.enterStage(PRESOLVE);
  const mark = heapMark();
  const presolved = presolve(model);
  if (!presolved) freeSince(mark);
  const reduced = presolved ? presolved.model : model;
  host.notePresolve(model.rows - reduced.rows, model.columns - reduced.columns);
  const relaxation = presolved ? aroundImpossibleRow(model, presolved) : null;
  if (relaxation) {
    const attempt = solve(relaxation.model, start, relaxation.basis, hooks, false);
    if (attempt.status === INFEASIBLE) return attempt;
  }
  const solution = solve(reduced, start, new Uint8Array(0), hooks, false);
  if (!presolved) return solution;

  const vertex = presolved.postsolve(solution.vertex);
  const isOptimal = solution.status === DONE && largestResidual(model, vertex) <= POSTSOLVE_TOLERANCE;
  if (isOptimal) return new Solution(DONE, vertex);
  // A proof of infeasibility has to be found again on the model itself, which is the start's own job.
  return solution.status === INFEASIBLE
    ? solve(model, start, vertex.basis, hooks, false)
    : solve(model, CLEANUP_START, vertex.basis, 0, false);
}
