/** The least of some candidates under a comparison. Of several that tie, the first. */
export function least(candidates: readonly number[], compare: (a: number, b: number) => number): number {
  let best = candidates[0];
  for (let k = 1; k < candidates.length; k++) {
    if (compare(candidates[k], best) < 0) best = candidates[k];
  }
  return best;
}
