import type { Conflict, InfeasibleResult, Problem, ProofLine } from "@pivotkit/core";
import { indexProblem, type Run } from "@pivotkit/core/engine";
import { unlessCutShort } from "../auxiliary.ts";
import { DeletionFilter } from "./deletion-filter.ts";
import { crossedProof, farkasProof } from "./proof.ts";

/** An irreducible conflict of an infeasible problem; if a limit comes first, the smallest one proved by then. */
export function findConflict(problem: Problem, result: InfeasibleResult, run: Run): Conflict {
  const indexed = indexProblem(problem);
  const { farkas, crossed } = result.certificate;
  if (crossed !== undefined) return conflictOf(crossedProof(problem, indexed), true);
  const filter = new DeletionFilter(indexed, farkas, result.basis);
  const minimal = unlessCutShort(run, "The conflict may not be minimal.", () => filter.finish(run));
  return conflictOf(farkasProof(problem, indexed, filter.farkas), minimal ?? false);
}

function conflictOf(proof: ProofLine[], minimal: boolean): Conflict {
  const constraints = new Set(proof.filter(({ kind }) => kind === "constraint").map(({ name }) => name));
  const bounds = proof
    .filter(({ kind }) => kind === "bound")
    .map(({ name, multiplier, limit }) => ({
      variable: name,
      side: multiplier.s > 0n ? ("lower" as const) : ("upper" as const),
      limit,
    }));
  return { constraints: [...constraints], bounds, minimal, proof };
}
