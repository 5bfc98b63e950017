import type { IndexedProblem } from "@pivotkit/core";
import { interpretedKernel } from "./host/kernel.ts";
import { putProblem } from "./host/transfer.ts";
import type { FloatModel } from "./model.ts";

/** The problem as a minimum in doubles, in arrays that belong to JavaScript. */
export function toFloatModel(problem: IndexedProblem): FloatModel {
  return putProblem(interpretedKernel, problem);
}
