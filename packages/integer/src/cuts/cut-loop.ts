// Rounds of cuts at the root, for as long as they raise the bound. Cuts that stay slack leave the LP for a pool,
// from which they may come back.
import type { LpStatus } from "@pivotkit/sparse/internal";
import { entryCount } from "../model.ts";
import type { Technique } from "../search/job.ts";
import type { Search } from "../search/search.ts";
import { separateCliques } from "./cliques.ts";
import { separateCovers } from "./covers.ts";
import { separateGomory } from "./gomory.ts";
import { Implications } from "./implications.ts";
import { separateImpliedBounds } from "./implied-bounds.ts";
import { separatePaths } from "./paths.ts";
import { Rounding } from "./rounding.ts";
import { type Cut, Scene } from "./scene.ts";
import { selectCuts } from "./selection.ts";
import { separateZeroHalf } from "./zero-half.ts";

/** The rounds end after `stalls` in a row that each add less than `stallShare` to what the rounds have gained. */
export interface CutEffort {
  readonly rounds: number;
  readonly stalls: number;
  readonly stallShare: number;
  /** The rounds may also cost no more than this many passes over the matrix, beyond a little that is always allowed. */
  readonly passes: number;
  /** The most constraints that one Gomory cut may sum. */
  readonly summed: number;
}

export const CUT_EFFORTS: Record<"none" | "brief" | "usual" | "patient", CutEffort> = {
  none: { rounds: 0, stalls: 0, stallShare: 0, passes: 0, summed: 0 },
  brief: { rounds: 5, stalls: 1, stallShare: 0.05, passes: 100, summed: 15 },
  usual: { rounds: 50, stalls: 3, stallShare: 0.01, passes: 500, summed: 15 },
  patient: { rounds: 150, stalls: 8, stallShare: 0.002, passes: Infinity, summed: 100 },
};

const FREE_WORK = 2e7;

/** Where the gap is far wider than the gain so far, a round must add up to this many times as much. */
const WIDE_GAP_FACTOR = 3;

/** Rounds that a cut may stay slack. */
const OLDEST = 2;

/** One round adds at most so many cuts and entries, and these shares of the model's own. */
const MOST_CUTS = 100;
const ROW_SHARE = 0.25;
const MOST_ENTRIES = 2000;
const ENTRY_SHARE = 0.5;

/** The work that a separator may do in one round, in passes over the matrix and in terms. */
const PASSES = 20;
const LEAST_ALLOWANCE = 100_000;

/** A separator whose cuts are not chosen sits out more rounds each time. */
interface Standing {
  failures: number;
  pause: number;
}

/** Gives the cuts that may join the LP in place of those chosen. */
export type Vouch = (cuts: readonly Cut[], scene: Scene) => Cut[];

export class CutLoop {
  readonly #search: Search;
  readonly #effort: CutEffort;
  readonly #vouch: Vouch | undefined;
  readonly #implications: Implications;
  readonly #entries: number;
  readonly #firstObjective: number;
  readonly #standings: Record<string, Standing> = {};
  readonly #mostWork: number;
  /** The work of finding cuts, without that of the LP. */
  #ownWork = 0;
  #pool: Cut[] = [];
  #rounds = 0;
  #stalls = 0;

  /** The LP must be solved. */
  constructor(search: Search, effort: CutEffort, vouch?: Vouch) {
    this.#vouch = vouch;
    this.#search = search;
    this.#effort = effort;
    this.#implications = new Implications(search.domain);
    this.#entries = entryCount(search.mip.rows);
    this.#firstObjective = search.lp.objective;
    this.#mostWork = FREE_WORK + effort.passes * this.#entries;
  }

  get isOver(): boolean {
    const { stalls, rounds } = this.#effort;
    return this.#stalls >= stalls || this.#rounds >= rounds || this.#ownWork > this.#mostWork;
  }

  /** Adds cuts to a solved LP, and solves it again. */
  round(): LpStatus {
    const search = this.#search;
    const { lp, domain, job, mip } = search;
    const before = lp.objective;
    const scene = new Scene(domain, lp.rows, lp.values());
    if (this.#vouch) scene.origins = new Map();
    const finders = this.#separate(scene);
    const work = 3 * scene.work + 20 * lp.entries;
    job.work += work;
    this.#ownWork += work;
    const mostCuts = Math.floor(MOST_CUTS + ROW_SHARE * mip.rows.length);
    const cuts = selectCuts(
      scene,
      [...finders.keys(), ...this.#pool],
      mostCuts,
      MOST_ENTRIES + ENTRY_SHARE * this.#entries,
    );
    for (const cut of cuts) Object.assign(finders.get(cut) ?? {}, { failures: 0, pause: 0 });
    for (const literal of this.#implications.impossible.splice(0))
      search.addFact(literal ^ 1, -domain.root[literal]);
    this.#rounds++;
    if (cuts.length === 0 && search.facts.length === 0) {
      this.#stalls = Infinity;
      return "optimal";
    }
    const chosen = new Set(cuts);
    this.#pool = [...lp.retireCuts(OLDEST), ...this.#pool.filter((cut) => !chosen.has(cut))].slice(
      0,
      10 * mostCuts,
    );
    lp.addCuts(this.#vouch?.(cuts, scene) ?? cuts);
    job.stats.cuts += cuts.length;
    const status = search.solveAtRoot();
    this.#judge(before, lp.objective);
    return status;
  }

  #judge(before: number, after: number): void {
    const noise = 1e-7 * Math.abs(before) + 1e-9;
    const gained = after - this.#firstObjective;
    const measure = Math.max(
      gained,
      Math.min((this.#search.cutoff - before) / WIDE_GAP_FACTOR, WIDE_GAP_FACTOR * gained),
    );
    if (after - before > Math.max(this.#effort.stallShare * measure, noise)) this.#stalls = 0;
    else this.#stalls += gained > noise ? 1 : 1.5;
  }

  /** Runs the separators that are due, and notes which of them found each cut. */
  #separate(scene: Scene): Map<Cut, Standing> {
    const { job, lp, mip } = this.#search;
    const allowance = LEAST_ALLOWANCE + PASSES * this.#entries;
    const rounding = new Rounding(scene);
    const separators: Partial<Record<Technique, () => void>> = {
      "implied-bounds": () => separateImpliedBounds(scene, this.#implications, allowance),
      cliques: () => separateCliques(scene, this.#implications, allowance),
      covers: () => separateCovers(scene, mip.rows.length),
      paths: () => separatePaths(scene, rounding, mip.rows.length, 3 * allowance),
      gomory: () => separateGomory(scene, rounding, lp.live, this.#effort.summed, 2 * allowance),
      "zero-half": () => separateZeroHalf(scene, rounding, allowance),
    };
    const finders = new Map<Cut, Standing>();
    for (const [name, separate] of Object.entries(separators)) {
      const standing = (this.#standings[name] ??= { failures: 0, pause: 0 });
      if (!job.uses(name as Technique) || standing.pause-- > 0) continue;
      job.run.check();
      separate();
      standing.pause = ++standing.failures * (standing.failures - 1);
      for (const cut of scene.cuts.splice(0)) finders.set(cut, standing);
    }
    return finders;
  }
}
