// Fix and propagate: each integer column in turn takes the whole value nearest to a target, as far as the ones
// before it allow. One LP then gives the continuous columns.
import type { Search } from "../search/search.ts";
import { INTEGRALITY } from "../tolerances.ts";

/** Long rows can make each fixing as dear as a pass over the matrix. */
const WORK_PER_ENTRY = 500;

/** Fixes a column near a value, or else moves it away from there. False at a dead end. */
export function fixNear(search: Search, column: number, target: number): boolean {
  const { domain } = search;
  while (!domain.isFixed(column)) {
    const value = Math.min(Math.max(target, domain.lower(column)), domain.upper(column));
    const { level } = domain;
    const [direction, bound] = value > domain.lower(column) ? [2 * column, value] : [2 * column + 1, -value];
    if (search.decide(direction, bound)) continue;
    domain.backtrack(level);
    if (!search.decide(direction ^ 1, 1 - bound)) {
      domain.backtrack(level);
      return false;
    }
    if (!domain.isBinary(column) && domain.upper(column) - domain.lower(column) > 10) return true;
  }
  return true;
}

/** Rounds the solution of the LP, and leaves its levels open. */
export function roundSolution(search: Search): void {
  const { domain, lp, mip } = search;
  const { inequalities } = domain;
  const values = lp.values().slice();
  const targetOf = (j: number): number => {
    if (inequalities.locks(2 * j) === 0) return Math.ceil(values[j] - INTEGRALITY);
    return inequalities.locks(2 * j + 1) === 0 ? Math.floor(values[j] + INTEGRALITY) : Math.round(values[j]);
  };
  // Columns that the LP makes most use of come first; zeros settle little, and would force the others.
  const use = (j: number): number => Math.min(values[j] - domain.root[2 * j], 1);
  const columns = mip.cost.map((_, j) => j).filter((j) => mip.isInteger[j] && !domain.isFixed(j));
  columns.sort((a, b) => use(b) - use(a) || mip.cost[b] - mip.cost[a]);
  const workLimit = search.job.work + WORK_PER_ENTRY * (lp.entries + mip.cost.length);
  if (!columns.every((j) => search.job.work < workLimit && fixNear(search, j, targetOf(j)))) return;
  // A first point is worth as many pivots as the LP has had so far.
  const mostPivots = 1000 + lp.rows.length + (search.job.incumbent.point ? 0 : lp.pivots);
  if (mip.cost.every((_, j) => domain.isFixed(j))) search.offer(mip.cost.map((_, j) => domain.lower(j)));
  else if (search.solveLp(mostPivots) === "optimal" && lp.fractional().length === 0)
    search.offer(lp.values());
}
