// What lasts through one solve, across its restarts and the small searches of its heuristics.
import type { SearchStats } from "@pivotkit/core";
import { type Run, seededRandom } from "@pivotkit/core/engine";
import type { Mip } from "../model.ts";
import { type Confirm, Incumbent } from "./incumbent.ts";
import { Pseudocosts } from "./pseudocosts.ts";

/** What can be turned off, to test the rest and to measure its worth. */
export const TECHNIQUES = [
  "dense-table",
  "presolve",
  "probing",
  "objective-grid",
  "gomory",
  "paths",
  "covers",
  "cliques",
  "implied-bounds",
  "zero-half",
  "strong-branching",
  "conflicts",
  "reduced-cost-fixing",
  "restarts",
  "diving",
  "jumping",
  "learning",
  "neighbourhoods",
  "symmetry",
] as const;

export type Technique = (typeof TECHNIQUES)[number];

export interface JobSettings {
  readonly seed?: number | undefined;
  /** The search stops when the best point is within this share of the bound. */
  readonly gap?: number | undefined;
  readonly without?: readonly Technique[] | undefined;
  /** A further test of each point before it becomes the incumbent. */
  readonly confirm?: Confirm | undefined;
}

/** The clock is read after this much work. */
const CHECK_EVERY = 1e6;

export class Job {
  readonly run: Run;
  readonly stats: SearchStats;
  readonly incumbent: Incumbent;
  readonly pseudocosts: Pseudocosts;
  readonly random: () => number;
  /** No point has a lower objective. */
  bound: number = -Infinity;
  /** Effort so far, counted and not timed, so that every machine searches alike. A unit is a few nanoseconds. */
  work: number = 0;
  /** The least bound of the nodes that were given up, because rounding or depth defeated them. */
  abandoned: number = Infinity;
  readonly #settings: JobSettings;
  #nextCheck = CHECK_EVERY;

  constructor(mip: Mip, run: Run, settings: JobSettings) {
    this.run = run;
    this.stats = run.stats.search ??= { nodes: 0, cuts: 0, restarts: 0 };
    this.incumbent = new Incumbent(mip, run, settings.confirm);
    this.pseudocosts = new Pseudocosts(mip.cost.length);
    this.random = seededRandom(settings.seed ?? 0);
    this.#settings = settings;
  }

  /** Counts work, and now and then heeds the run's limits. */
  spend(work: number): void {
    this.work += work;
    if (this.work < this.#nextCheck) return;
    this.#nextCheck = this.work + CHECK_EVERY;
    this.run.check();
  }

  uses(technique: Technique): boolean {
    return !this.#settings.without?.includes(technique);
  }

  /** Whether the best point is as near the bound as the user asked. */
  isCloseEnough(): boolean {
    const { gap = 0 } = this.#settings;
    return gap > 0 && relativeGap(this.incumbent.objective, this.bound) <= gap;
  }
}

export function relativeGap(objective: number, bound: number): number {
  return objective === Infinity
    ? Infinity
    : Math.abs(objective - bound) / Math.max(Math.abs(objective), 1e-9);
}
