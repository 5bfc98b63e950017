// An answer in floating point alone, in the problem's own sense, with its errors measured on the model as given.
import { type Answer, type IndexedProblem, LimitReached, type Run } from "@pivotkit/core/engine";
import { type Kernel, withKernel } from "./host/kernel.ts";
import { type FloatSettings, solveInKernel } from "./host/solve-float.ts";
import { putProblem, takeSolution } from "./host/transfer.ts";
import { DONE, FAILED } from "./kernel/codes.ts";
import type { Solution, Vertex } from "./kernel/model.ts";
import type { FloatModel, FloatSolution } from "./model.ts";

/** A short array is quicker to make plain, and a long one typed. */
const LONG_ARRAY = 1000;

/** The warning on an answer that its certificate does not bear out. */
export const DOUBT =
  "Rounding errors are large for this model, so the status or the numbers may be wrong. An exact solve settles it.";

/** With `trySmall`, the dense table gets the first try. */
export function floatAnswer(
  problem: IndexedProblem,
  run: Run,
  settings: FloatSettings,
  trySmall: boolean,
): Answer<number> {
  requireDoubles(problem);
  return withKernel(run, settings.guidance, (kernel) => {
    const model = putProblem(kernel, problem);
    run.check();
    const { call } = kernel;
    const small = trySmall ? solveSmall(kernel, model, run) : undefined;
    const inside = small ?? solveInKernel(kernel, model, settings);
    if (call.statusOf(inside) === FAILED) giveUp("Floating point is not accurate enough for this model.");
    // The dense table takes only moderate numbers, and has met a far tighter test.
    const sound = small || call.certificateHolds(model, inside) ? inside : call.refined(model, inside);
    if (!sound) run.warnings.push(DOUBT);
    return readAnswer(problem, kernel, model, sound || inside);
  });
}

/** The answer that a solution in the kernel gives, if any, and whether its certificate bears it out. */
export function weighedAnswer(
  problem: IndexedProblem,
  kernel: Kernel,
  model: FloatModel,
  inside: Solution,
): { answer: Answer<number>; isSound: boolean } | undefined {
  const { call } = kernel;
  if (exceedsDoubles(problem) || call.statusOf(inside) === FAILED) return undefined;
  const isSound = call.certificateHolds(model, inside);
  return { answer: readAnswer(problem, kernel, model, inside), isSound };
}

function readAnswer(
  problem: IndexedProblem,
  kernel: Kernel,
  model: FloatModel,
  inside: Solution,
): Answer<number> {
  const { call } = kernel;
  if (call.statusOf(inside) === DONE) return optimum(problem, kernel, model, call.vertexOf(inside));
  const solution = takeSolution(kernel, inside);
  if (solution.status === "unbounded")
    return { status: "unbounded", point: solution.values, ray: solution.ray };
  const { farkas, basis } = solution as FloatSolution & { status: "infeasible" };
  return { status: "infeasible", farkas, basis };
}

/** An optimum from the dense table, if it finds one. Either way the statistics name the rules that made pivots. */
function solveSmall({ call }: Kernel, model: FloatModel, { stats }: Run): Solution | undefined {
  const solution = call.solveSmall(model);
  const solved = call.statusOf(solution) === DONE;
  if (solved) stats.rules = ["largest-b", "dantzig", "largest-pivot"];
  else if (stats.pivots.phase1 + stats.pivots.phase2 > 0) stats.rules.unshift("largest-b", "dantzig");
  return solved ? solution : undefined;
}

function optimum(problem: IndexedProblem, kernel: Kernel, model: FloatModel, vertex: Vertex): Answer<number> {
  const { call } = kernel;

  const residuals = { primal: call.primalResidual(model, vertex), dual: call.dualResidual(model, vertex) };
  const point = kernel.floats(call.valuesOf(vertex));
  const prices = kernel.floats(call.reducedCostsOf(vertex));
  const codes = kernel.bytes(call.basisOf(vertex));
  const cost = problem.cost.doubles;
  const sign = problem.sense === "max" ? -1 : 1;
  const values = copy(point, 0, cost.length, 1);
  const reducedCosts = copy(prices, 0, cost.length, sign);
  const duals = copy(prices, cost.length, prices.length, sign);
  const basis = copy(codes, 0, codes.length, 1);
  let objective = problem.constant.doubles[0];
  for (let j = 0; j < cost.length; j++) objective += cost[j] * point[j];
  if (!Number.isFinite(objective)) giveUp("The optimum is beyond the range of floating point.");
  return { status: "optimal", objective, values, duals, reducedCosts, basis, residuals };
}

/** A stretch of one of the kernel's arrays, times a sign. */
function copy(numbers: ArrayLike<number>, from: number, to: number, sign: number): ArrayLike<number> {
  const result = to - from > LONG_ARRAY ? new Float64Array(to - from) : new Array<number>(to - from);
  // Adding zero turns −0 into 0.
  for (let k = from; k < to; k++) result[k - from] = sign * numbers[k] + 0;
  return result;
}

/** @throws LimitReached if the problem has a number that no double comes near. */
export function requireDoubles(problem: IndexedProblem): void {
  if (exceedsDoubles(problem)) giveUp("This model has numbers beyond the range of floating point.");
}

/** Whether any number had to be clamped to fit a double. */
function exceedsDoubles({
  constant,
  cost,
  lower,
  upper,
  rowLower,
  rowUpper,
  entries,
}: IndexedProblem): boolean {
  for (const { doubles, rationals } of [constant, cost, lower, upper, rowLower, rowUpper, entries]) {
    if (!rationals) continue;
    for (const index of rationals.keys()) {
      const size = Math.abs(doubles[index]);
      if (size === Number.MAX_VALUE || size === Number.MIN_VALUE) return true;
    }
  }
  return false;
}

function giveUp(cause: string): never {
  throw new LimitReached("numerical", `${cause} Solve it exactly.`);
}
