import type { Start } from "@pivotkit/core";
import type { Run } from "@pivotkit/core/engine";
import { CLEANUP_START, DUAL_START, PRINCIPAL_ROW_START, TWO_PHASE_START } from "../kernel/codes.ts";
import type { Solution } from "../kernel/model.ts";
import type { BasisStatus, FloatModel, FloatSolution } from "../model.ts";
import { type Kernel, withKernel } from "./kernel.ts";
import { type Guidance, hookBits } from "./solve-host.ts";
import { putModel, takeSolution } from "./transfer.ts";

export type SparseStart = Exclude<Start, "big-m">;

export interface FloatSettings {
  /** `cleanup` mends a basis that is nearly optimal, with every pivot counted as a safeguard. */
  readonly start: SparseStart | "cleanup";
  /** The basis to start from, in place of step 1. */
  readonly basis?: BasisStatus;
  /** Whether to presolve first. It excludes `basis` and `scaled`. */
  readonly presolve?: boolean;
  readonly guidance?: Guidance;
  /** The model is already in the units that the tolerances should apply to. */
  readonly scaled?: boolean;
}

const START_CODES = {
  dual: DUAL_START,
  "principal-row": PRINCIPAL_ROW_START,
  "two-phase": TWO_PHASE_START,
  cleanup: CLEANUP_START,
};

/** Solves a model in floating point, for a lift to start from. */
export function solveFloat(model: FloatModel, run: Run, settings: FloatSettings): FloatSolution {
  return withKernel(run, settings.guidance, (kernel) => {
    const inside = putModel(kernel, model);
    const solution = solveInKernel(kernel, inside, settings);
    const isCleanup = settings.start === "cleanup";
    return takeSolution(kernel, isCleanup ? solution : kernel.call.polished(inside, solution));
  });
}

/** Solves a model that is already in the kernel, and leaves the solution there. */
export function solveInKernel(kernel: Kernel, model: FloatModel, settings: FloatSettings): Solution {
  const { call } = kernel;
  const { start, basis, presolve, guidance, scaled = false } = settings;
  if (presolve) return call.solvePresolved(model, START_CODES[start], hookBits(guidance));
  const first = call.newBytes(basis?.length ?? 0);
  if (basis) kernel.bytes(first).set(basis);
  return call.solve(model, START_CODES[start], first, hookBits(guidance), scaled);
}
