/** How the first feasible basis is reached. */
export type Start = "principal-row" | "two-phase" | "big-m" | "dual";

/** Every start. */
export const STARTS: readonly Start[] = ["principal-row", "two-phase", "big-m", "dual"];

/** `tableau` is exact at every step and can show its steps; `sparse` is for large models. */
export type Engine = "tableau" | "sparse";

/** Pivots by phase. */
export interface PivotCounts {
  /** Step 1: pivots that only complete the first basis. */
  elimination: number;
  /** Pivots from there to the first feasible basis. Every dual simplex pivot is one. */
  phase1: number;
  /** Pivots from the first feasible basis on. */
  phase2: number;
}

/** What the search for an integer point took. */
export interface SearchStats {
  /** The method that ran on the tableau. Absent for branch-and-cut. */
  method?: "branch-and-bound" | "gomory";
  /** Nodes of the tree that were solved, without those inside heuristics. */
  nodes: number;
  /** Cutting planes that were added to an LP. */
  cuts: number;
  /** How often the search began again on a model that it had made smaller. */
  restarts: number;
}

/** What ran, and what it took. */
export interface Stats {
  /** The engine that ran. */
  engine: Engine;
  /** The start that ran. */
  start: Start;
  /** The names of the rules that ran; later ones override earlier ones. */
  rules: string[];
  /** Pivots by phase. */
  pivots: PivotCounts;
  /** Pivots of either phase that left its objective where it was. */
  degeneratePivots: number;
  /** Milliseconds for the solve and its proof, reading excluded. */
  solveMs: number;
  /** Exact solves: the most bits in any numerator or denominator that the engine held. */
  largestBits?: number;
  /** Sparse engine: how often each safeguard acted in place of the start or rule. Absent if none did. */
  safeguards?: Partial<Record<Safeguard, number>>;
  /** Sparse engine: what presolve removed. Absent if it did not run. */
  presolve?: { removedConstraints: number; removedVariables: number };
  /** Integer models: what the search took. */
  search?: SearchStats;
}

/**
 * - `perturbation`: bounds or costs were moved slightly to end a stall.
 * - `rejectedPivot`: a chosen pivot was too small to be safe, and another was asked for.
 * - `basisRepair`: a column of a singular basis was replaced by a slack.
 * - `cleanupPivot`: a pivot of another method finished the job after postsolve or a perturbation.
 * - `refinement`: the basis failed the exact check, and a round of iterative refinement ran.
 * - `exactPivot`: a pivot was made in exact arithmetic.
 */
export type Safeguard =
  "perturbation" | "rejectedPivot" | "basisRepair" | "cleanupPivot" | "refinement" | "exactPivot";

/** The statistics of a solve that has done nothing yet. */
export function emptyStats(engine: Engine, start: Start): Stats {
  const pivots = { elimination: 0, phase1: 0, phase2: 0 };
  return { engine, start, rules: [], pivots, degeneratePivots: 0, solveMs: 0 };
}
