// Performance profiles in the sense of Dolan and Moré.

/** What one contestant spent on each model of a list that all contestants share. */
export interface Costs {
  /** The contestant. */
  name: string;
  /** A positive cost per model, such as pivots or milliseconds, or `Infinity` where it gave no answer. */
  costs: readonly number[];
}

/** One contestant's curve: a step function that rises at each point. */
export interface ProfileCurve {
  /** The contestant. */
  name: string;
  /** The share of all models solved within `factor` times the best cost, by rising factor from 1. */
  points: { factor: number; share: number }[];
}

/**
 * Each contestant's performance profile. A failure counts among the models and is within no factor, so a
 * curve ends at the share of models that its contestant solved.
 * @throws RangeError if the lists differ in length or a cost is not positive.
 */
export function performanceProfile(contestants: readonly Costs[]): ProfileCurve[] {
  const models = contestants[0]?.costs.length ?? 0;
  for (const { name, costs } of contestants) {
    if (costs.length !== models || !costs.every((cost) => cost > 0)) {
      throw new RangeError(`${JSON.stringify(name)} needs a positive cost for each of the ${models} models.`);
    }
  }
  const best = Array.from({ length: models }, (_, k) =>
    Math.min(...contestants.map(({ costs }) => costs[k])),
  );
  return contestants.map(({ name, costs }) => {
    const factors = costs.map((cost, k) => cost / best[k]).filter(Number.isFinite);
    factors.sort((a, b) => a - b);
    const shares = new Map([[1, 0]]);
    factors.forEach((factor, rank) => shares.set(factor, (rank + 1) / models));
    return { name, points: Array.from(shares, ([factor, share]) => ({ factor, share })) };
  });
}
