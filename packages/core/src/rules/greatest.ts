/** Scores this close are a tie, so that rounding does not break one that is exact on paper. */
const TIE_TOLERANCE = 1e-9;

/** The candidate of greatest score, which is asked for once each and is not negative. Of ties, the first. */
export function greatest(candidates: readonly number[], score: (candidate: number) => number): number {
  let best = candidates[0];
  let toBeat = -1;
  for (let k = 0; k < candidates.length; k++) {
    const value = score(candidates[k]);
    if (value > toBeat) {
      best = candidates[k];
      toBeat = value * (1 + TIE_TOLERANCE);
    }
  }
  return best;
}
