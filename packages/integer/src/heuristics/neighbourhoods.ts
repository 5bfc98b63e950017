// Large neighbourhoods: most integer columns are fixed, and the small model that is left is searched for a while.
// RENS (Berthold, 2014) keeps what is whole in the LP's solution, RINS (Danna, Rothberg and Le Pape, 2005) what that
// solution shares with the incumbent, and the core keeps the columns that would cost most to move.
import { Domain } from "../domain/domain.ts";
import { narrowed } from "../domain/narrowed.ts";
import type { Presolved } from "../presolve/workbench.ts";
import type { Search } from "../search/search.ts";
import { INTEGRALITY } from "../tolerances.ts";
import { byIncumbent, byLargestValue, dive } from "./diving.ts";

/** The integer columns that are not fixed at the root. */
export function openIntegers({ mip, domain: { root } }: Search): number[] {
  const columns: number[] = [];
  for (let j = 0; j < mip.cost.length; j++)
    if (mip.isInteger[j] && root[2 * j] + root[2 * j + 1] < 0) columns.push(j);
  return columns;
}

/** RINS or RENS at the LP's solution, with about `share` of the integer columns fixed. It may leave levels open. */
export function neighbourhood(
  search: Search,
  nearIncumbent: boolean,
  share: number,
  workLimit: number,
): Presolved | undefined {
  const { lp, mip, job } = search;
  const best = nearIncumbent ? job.incumbent.point : undefined;
  const integers = openIntegers(search);
  const agrees = (j: number, value: number): boolean =>
    Math.abs(value - (best ? best[mip.origin[j]] : Math.round(value))) <= INTEGRALITY;
  const keys = lp.live.reducedCosts().map((price) => (Math.abs(price) + 1e-9) * (0.5 + job.random()));
  const values = lp.values().slice();
  dive(search, best ? byIncumbent : byLargestValue, workLimit, () => {
    values.set(lp.values());
    return integers.reduce((count, j) => count + +agrees(j, values[j]), 0) >= share * integers.length;
  });
  const order = integers.filter((j) => agrees(j, values[j])).sort((a, b) => keys[b] - keys[a]);
  return fixedAt(search, values, order, share * integers.length);
}

/** The model with all but `size` integer columns fixed, or undefined if too few have a price. The root's LP must be solved. */
export function core(search: Search, size: number): Presolved | undefined {
  const integers = openIntegers(search);
  const prices = search.lp.live.reducedCosts().map(Math.abs);
  const order = integers.filter((j) => prices[j] > 1e-7).sort((a, b) => prices[b] - prices[a]);
  if (integers.length - order.length > 2 * size) return undefined;
  return fixedAt(search, search.lp.values(), order, integers.length - size);
}

/** How many integer columns the LP's reduced costs do not fix. */
export function columnsInTheRunning(search: Search): number {
  const prices = search.lp.live.reducedCosts();
  return openIntegers(search).filter((j) => Math.abs(prices[j]) <= search.cutoff - search.lp.objective)
    .length;
}

/** Fixes columns in order, with propagation, until enough are fixed. One whose value has become impossible stays free. */
function fixedAt(
  { mip, domain: { root }, restore, job }: Search,
  values: Float64Array,
  order: readonly number[],
  wanted: number,
): Presolved | undefined {
  const domain = new Domain(narrowed(mip, root));
  let fixed = 0;
  for (let k = 0; k < order.length && fixed < wanted; k++) {
    const j = order[k];
    const value = Math.round(values[j]);
    const { size, level } = domain;
    if (domain.isFixed(j)) continue;
    domain.openLevel();
    if (!(domain.tighten(2 * j, value) && domain.tighten(2 * j + 1, -value) && domain.propagate()))
      domain.backtrack(level);
    for (let place = size; place < domain.size; place++) {
      const column = domain.changed[place] >> 1;
      fixed += +(mip.isInteger[column] && domain.isFixed(column));
    }
  }
  job.work += 2 * domain.work + 20 * domain.inequalities.direction.length;
  if (fixed < wanted / 2) return undefined;
  return { mip: narrowed(mip, domain.bound), restore };
}
