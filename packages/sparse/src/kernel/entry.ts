// The kernel's exports. They take and return only numbers and objects of the kernel, which in WebAssembly
// are addresses, so the host reaches into an object only through a function here.
import { FloatModel, type Solution, type Vertex } from "./model.ts";
import type { int } from "./platform.ts";
import type { RuleView } from "./simplex/rule-view.ts";
import { SmallTree } from "./small-tree.ts";

export { certificateHolds } from "./certificate.ts";
export * from "./live/entry.ts";
export { modelByRows } from "./model.ts";
export { freeSince, heapMark, reserve, resetHeap } from "./platform.ts";
export { polished, refined } from "./refinement.ts";
export { dualResidual, primalResidual } from "./residuals.ts";
export { solveSmall } from "./small-table.ts";
export { solve } from "./solve.ts";
export { solvePresolved } from "./solve-presolved.ts";

export function newFloats(length: int): Float64Array {
  return new Float64Array(length);
}

export function newInts(length: int): Int32Array {
  return new Int32Array(length);
}

export function newBytes(length: int): Uint8Array {
  return new Uint8Array(length);
}

export function modelByColumns(
  columnStart: Int32Array,
  entryRow: Int32Array,
  entryValue: Float64Array,
  cost: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
): FloatModel {
  return new FloatModel(columnStart, entryRow, entryValue, cost, lower, upper);
}

export function newSmallTree(
  model: FloatModel,
  isInteger: Uint8Array,
  cutoff: number,
  leastGain: number,
  mostNodes: int,
): SmallTree {
  return new SmallTree(model, isInteger, cutoff, leastGain, mostNodes);
}

export function searchSmallTree(tree: SmallTree): int {
  return tree.search();
}

/** Empty if there is none. */
export function bestOf(tree: SmallTree): Float64Array {
  return tree.found ? tree.best : new Float64Array(0);
}

export function boundOf(tree: SmallTree): number {
  return tree.bound;
}

export function nodesOf(tree: SmallTree): int {
  return tree.nodes;
}

export function statusOf(solution: Solution): int {
  return solution.status;
}

export function vertexOf(solution: Solution): Vertex {
  return solution.vertex;
}

export function directionOf(solution: Solution): Float64Array {
  return solution.direction;
}

export function farkasOf(solution: Solution): Float64Array {
  return solution.farkas;
}

export function enteringOf(solution: Solution): int {
  return solution.entering;
}

export function basisOf(vertex: Vertex): Uint8Array {
  return vertex.basis;
}

export function valuesOf(vertex: Vertex): Float64Array {
  return vertex.values;
}

export function reducedCostsOf(vertex: Vertex): Float64Array {
  return vertex.reducedCosts;
}

export function viewRows(view: RuleView): int {
  return view.table.rows;
}

export function viewColumns(view: RuleView): int {
  return view.table.variables;
}

export function viewWeights(view: RuleView): Float64Array {
  return view.weights;
}

export function viewEntering(view: RuleView): int {
  return view.entering + 1;
}

export function viewPrice(view: RuleView, column: int): number {
  return view.price(column - 1);
}

export function viewReducedCost(view: RuleView, column: int): number {
  return view.reducedCost(column - 1);
}

export function viewValue(view: RuleView, row: int): number {
  return view.value(row - 1);
}

export function viewColumn(view: RuleView, column: int): Float64Array {
  return view.column(column - 1);
}

export function viewCombination(view: RuleView): Float64Array {
  return view.combination();
}

export function viewBasicColumn(view: RuleView, row: int): int {
  return view.basicColumn(row - 1);
}

export function viewStepLength(view: RuleView, column: int): number {
  return view.stepLength(column - 1);
}

export function viewCompare(view: RuleView, a: int, b: int): number {
  return view.compareLexicographically(a - 1, b - 1);
}
