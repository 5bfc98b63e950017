import type { Answer, Model } from "../models/model.ts";

/** One timed solve. */
export interface Attempt extends Answer {
  ms: number;
  iterations?: number;
}

/** Puts a model in the solver's own input form, off the clock. The function it returns solves it afresh. */
export type Solver = (model: Model) => Promise<() => Attempt>;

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
