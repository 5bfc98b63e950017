// The search as a rule sees it.
import type { SearchView } from "@pivotkit/core";
import { seededRandom } from "@pivotkit/core/engine";
import type { Mip } from "../model.ts";
import type { Node } from "../search/open-nodes.ts";
import type { BranchPoint } from "./branch-point.ts";

/** The choice that is being made. It is empty between hooks. */
export interface Moment {
  search?: { mip: Pick<Mip, "offset">; job: { incumbent: { objective: number } } } | undefined;
  point?: Omit<BranchPoint, "candidates" | "split"> | undefined;
  nodes?: { at(number: number): Pick<Node, "bound" | "estimate" | "depth"> } | undefined;
}

/** `model` and `names` are the user's. The view follows `moment` as that changes. */
export function searchView(model: Mip, names: readonly string[], moment: Moment, seed: number): SearchView {
  const checked = (column: number): number => {
    if (Number.isInteger(column) && column >= 1 && column <= names.length) return column;
    throw new RangeError(`There is no column ${String(column)}. They count from 1 to ${names.length}.`);
  };
  const point = (): NonNullable<Moment["point"]> => moment.point ?? refuseOutside("branch");
  const nodes = (): NonNullable<Moment["nodes"]> => moment.nodes ?? refuseOutside("node");
  const offset = (): number => moment.search?.mip.offset ?? 0;
  return {
    rowCount: model.rows.length,
    columnCount: names.length,
    get best() {
      return moment.search?.job.incumbent.objective ?? Infinity;
    },
    columnName: (column) => names[checked(column) - 1],
    cost: (column) => model.cost[checked(column) - 1],
    value: (column) => point().value(checked(column)),
    bounds: (column) => point().bounds(checked(column), model),
    expectedGains: (column) => point().expectedGains(checked(column)),
    observations: (column) => point().observations(checked(column)),
    tryBranch: (column) => point().tryBranch(checked(column)),
    nodeBound: (node) => nodes().at(node).bound + offset(),
    nodeEstimate: (node) => nodes().at(node).estimate + offset(),
    nodeDepth: (node) => nodes().at(node).depth,
    random: seededRandom(seed),
  };
}

function refuseOutside(hook: string): never {
  throw new RangeError(`This method of the view is only for the ${hook} hook.`);
}
