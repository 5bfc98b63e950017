import type { Attempt } from "../solvers/solver.ts";

/** Repeated attempts at one model. `ms` is their median, or the limit if the status is `timeout`. */
export interface Measurement extends Attempt {
  meanMs?: number;
  runs?: number;
  /** The most resident memory that the whole process has held. */
  peakMb?: number;
  /** The cause, if the status is `error`. */
  message?: string;
}

export function timedOut(limitSeconds: number): Measurement {
  return { status: "timeout", ms: limitSeconds * 1000 };
}

export function failed(message: string): Measurement {
  return { status: "error", ms: NaN, message };
}
