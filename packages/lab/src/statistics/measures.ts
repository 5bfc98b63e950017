import { isAnswer } from "../runner/run-record.ts";
import { type PairedRatio, pairedRatio } from "./paired-ratio.ts";
import type { Costs } from "./profile.ts";
import type { Score, Summary } from "./summary.ts";

/**
 * What contestants are compared by: the pivots of both phases, those of the first, those of both with the
 * elimination's, or milliseconds.
 */
export type Measure = "pivots" | "phase1" | "allPivots" | "time";

/** Times below this many milliseconds are noise. */
const SHORTEST_TIME = 0.01;

export const MEASURES: Record<Measure, { label: string; of(score: Score): number }> = {
  pivots: { label: "pivots", of: (score) => score.phase1 + score.phase2 },
  phase1: { label: "first-phase pivots", of: (score) => score.phase1 },
  allPivots: {
    label: "pivots with elimination",
    of: (score) => score.elimination + score.phase1 + score.phase2,
  },
  time: { label: "time", of: (score) => score.solveMs },
};

/** A positive cost. No pivots count as one, so that a ratio exists; a run without an answer costs Infinity. */
export function costOf(score: Score, measure: Measure): number {
  if (!isAnswer(score.status)) return Infinity;
  return Math.max(MEASURES[measure].of(score), measure === "time" ? SHORTEST_TIME : 1);
}

/** What each contestant spent on each trial, for `performanceProfile`. No pivots count as one. */
export function costsOf({ contestants, trials }: Summary, measure: Measure): Costs[] {
  return contestants.map(({ name }, k) => ({
    name,
    costs: trials.map(({ scores }) => costOf(scores[k], measure)),
  }));
}

/** Each contestant after the first, compared with the first. */
export function ratiosToBaseline(summary: Summary, measure: Measure): (PairedRatio & { name: string })[] {
  const [baseline, ...others] = costsOf(summary, measure);
  const models = summary.trials.map(({ modelHash }) => modelHash);
  return others.map(({ name, costs }) => ({ name, ...pairedRatio(costs, baseline.costs, models) }));
}

/** The measures worth showing. Those that tell starts apart are left out when there is only one start. */
export function measuresFor({ contestants }: Summary): Measure[] {
  const oneStart = contestants.every(({ start }) => start === contestants[0].start);
  return oneStart ? ["pivots", "time"] : ["pivots", "phase1", "allPivots", "time"];
}
