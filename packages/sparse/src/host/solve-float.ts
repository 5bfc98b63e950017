// Carries a model into the kernel, and its solution out.
import type { Run, Start } from "@pivotkit/core";
import {
  CLEANUP_START,
  DONE,
  DUAL_START,
  INFEASIBLE,
  PRINCIPAL_ROW_START,
  TWO_PHASE_START,
  UNBOUNDED,
} from "../kernel/codes.ts";
import type { Solution } from "../kernel/model.ts";
import type { BasisStatus, FloatModel, FloatSolution } from "../model.ts";
import { type Kernel, withKernel } from "./kernel.ts";
import { type Guidance, hookBits, SolveHost } from "./solve-host.ts";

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

export function solveFloat(model: FloatModel, run: Run, settings: FloatSettings): FloatSolution {
  const { start, basis = [], guidance, scaled = false } = settings;
  return withKernel(
    (kernel) => new SolveHost(kernel, run, guidance),
    (kernel) => {
      const first = kernel.call.newBytes(basis.length);
      kernel.bytes(first).set(basis);
      ((globalThis as { TUNE?: number[] }).TUNE ?? [0]).forEach((value, k) => kernel.call.tune(k, value));
      const inside = putModel(kernel, model);
      const solution = settings.presolve
        ? kernel.call.solvePresolved(inside, START_CODES[start], hookBits(guidance))
        : kernel.call.solve(inside, START_CODES[start], first, hookBits(guidance), scaled);
      return takeSolution(kernel, solution);
    },
  );
}

function putModel(kernel: Kernel, model: FloatModel): FloatModel {
  return kernel.call.modelByColumns(
    putInts(kernel, model.columnStart),
    putInts(kernel, model.entryRow),
    putFloats(kernel, model.entryValue),
    putFloats(kernel, model.cost),
    putFloats(kernel, model.lower),
    putFloats(kernel, model.upper),
  );
}

function putInts(kernel: Kernel, values: ArrayLike<number>): Int32Array {
  const array = kernel.call.newInts(values.length);
  kernel.ints(array).set(values);
  return array;
}

function putFloats(kernel: Kernel, values: ArrayLike<number>): Float64Array {
  const array = kernel.call.newFloats(values.length);
  kernel.floats(array).set(values);
  return array;
}

function takeSolution(kernel: Kernel, solution: Solution): FloatSolution {
  const { call } = kernel;
  const take = (array: Float64Array): Float64Array => kernel.floats(array).slice();
  const vertex = call.vertexOf(solution);
  const basis = kernel.bytes(call.basisOf(vertex)).slice();
  const values = take(call.valuesOf(vertex));
  const reducedCosts = take(call.reducedCostsOf(vertex));
  const status = call.statusOf(solution);
  if (status === INFEASIBLE) {
    const violation = take(call.directionOf(solution));
    return {
      status: "infeasible",
      basis,
      values,
      reducedCosts,
      violation,
      farkas: take(call.farkasOf(solution)),
    };
  }
  if (status === UNBOUNDED) {
    const ray = take(call.directionOf(solution));
    return { status: "unbounded", basis, values, reducedCosts, entering: call.enteringOf(solution), ray };
  }
  return { status: status === DONE ? "optimal" : "failed", basis, values, reducedCosts };
}
