import type { IndexedProblem } from "@pivotkit/core/engine";
import { plainArrays } from "./host/plain-arrays.ts";
import { putProblem } from "./host/transfer.ts";
import { modelByRows, newFloats, newInts, reserve } from "./kernel/entry.ts";
import type { FloatModel } from "./model.ts";

/** The problem as a minimum in doubles, in arrays that belong to JavaScript. */
export function toFloatModel(problem: IndexedProblem): FloatModel {
  return putProblem({ ...plainArrays, call: { modelByRows, newFloats, newInts, reserve } }, problem);
}
