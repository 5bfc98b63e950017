// The host's side of kernel/small-tree.ts.
import type { Run } from "@pivotkit/core/engine";
import { withKernel } from "./host/kernel.ts";
import { DONE } from "./kernel/codes.ts";
import { type LpRow, putLiveModel } from "./live/live-model.ts";

interface SmallModel {
  readonly cost: readonly number[];
  /** Those of integer columns must be whole. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly isInteger: readonly boolean[];
  readonly rows: readonly LpRow[];
}

interface SmallLimits {
  /** No point with a higher `cost · x` is wanted, and each must gain `leastGain` on the last. */
  readonly cutoff: number;
  readonly leastGain: number;
  readonly mostNodes: number;
}

/**
 * Branch-and-bound on a dense table. True if no better point is left. `report` gets the best point, if there is one,
 * the count of nodes and a bound on `cost · x`, even if a limit ends the search.
 */
export function searchSmall(
  { cost, lower, upper, isInteger, rows }: SmallModel,
  limits: SmallLimits,
  run: Run,
  report: (point: number[] | undefined, nodes: number, bound: number) => void,
): boolean {
  const lists = { rows: rows.slice(), cost: cost.slice(), lower: lower.slice(), upper: upper.slice() };
  for (const row of rows) {
    lists.cost.push(0);
    lists.lower.push(row.lower);
    lists.upper.push(row.upper);
  }
  return withKernel(run, undefined, (kernel) => {
    const { call } = kernel;
    const model = putLiveModel(kernel, lists);
    const flags = call.newBytes(cost.length);
    const bytes = kernel.bytes(flags);
    isInteger.forEach((flag, j) => (bytes[j] = +flag));
    const tree = call.newSmallTree(model, flags, limits.cutoff, limits.leastGain, limits.mostNodes);
    try {
      return call.searchSmallTree(tree) === DONE;
    } finally {
      const best = kernel.floats(call.bestOf(tree));
      report(
        best.length > 0 ? cost.map((_, j) => best[j]) : undefined,
        call.nodesOf(tree),
        call.boundOf(tree),
      );
    }
  });
}
