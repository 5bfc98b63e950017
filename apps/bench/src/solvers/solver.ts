import type { Answer, Model } from "../models/model.ts";

/** One timed solve. */
export interface Attempt extends Answer {
  ms: number;
  iterations?: number;
  /** Whether the solve cast doubt on its answer. */
  warned?: boolean;
  /** Of an integer search. */
  nodes?: number;
  /** Where a search stopped with a point: its distance from the bound, as a share of its objective. */
  gap?: number;
}

/** Asks for the integer optimum, with no gap. Without it, a solver ignores which variables are integers. */
export interface Search {
  limitSeconds: number;
}

/** Puts a model in the solver's own input form, off the clock. The function it returns solves it afresh. */
export type Solver = (model: Model, search?: Search) => Promise<() => Attempt>;

/** Times `work`. `describe` then reads its result, off the clock. */
export function timed<Result>(
  work: () => Result,
  describe: (result: Result) => Omit<Attempt, "ms">,
): Attempt {
  const start = performance.now();
  const result = work();
  const ms = performance.now() - start;
  return { ...describe(result), ms };
}

/** One formula for every solver. */
export function relativeGap(objective: number, bound: number): number {
  return Math.abs(objective - bound) / Math.max(Math.abs(objective), 1e-9);
}
