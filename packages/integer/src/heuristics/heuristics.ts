// When the heuristics run. Each kind has a share of the search's own work, which shrinks with its failures, so an
// easy model is done before the dear ones have begun.
import type { Presolved } from "../presolve/workbench.ts";
import type { Account, Ledger } from "./ledger.ts";
import type { Search } from "../search/search.ts";
import { dive, GUIDES } from "./diving.ts";
import { jump } from "./jumping.ts";
import { LearningSearch } from "./learning.ts";
import { columnsInTheRunning, core, neighbourhood, openIntegers } from "./neighbourhoods.ts";
import { roundSolution } from "./rounding.ts";

/** Searches a smaller model with some work. True if it was searched to the end. */
export type SubSearch = (model: Presolved, work: number) => boolean;

/** The shares of a heuristic that always succeeds. */
const DIVING_SHARE = 0.3;
const JUMPING_SHARE = 0.5;
const NEIGHBOURHOOD_SHARE = 0.6;
const LEARNING_SHARE = 4;

/** Learning suits a model in which no more than this share of the columns has a cost. */
const COSTLY_SHARE = 0.15;

/** What learning may spend for each entry of the matrix before the first LP. */
const FIRST_LEARNING = 300;

/** With this many entries the first LP may take long, so jumping gets this much for each before it. */
const MANY_ENTRIES = 50_000;
const FIRST_JUMPING = 30;

/** Neighbourhoods are searched this many deep. */
const DEEPEST_NESTING = 2;

/** The least work that is worth giving a dive, and a neighbourhood. */
const LEAST_DIVE = 3e5;
const LEAST_NEIGHBOURHOOD = 2e6;

/** The core has this many columns, and so many more for each fractional one. It pays if it is a small part of the model. */
const CORE_SIZE = 60;
const CORE_PER_FRACTIONAL = 8;
const LARGEST_CORE_SHARE = 0.2;
const CORE_GROWTH = 3;

export class Heuristics {
  readonly #search: Search;
  readonly #nesting: number;
  readonly #subSearch: SubSearch;
  readonly #ledger: Ledger;
  /** Learning finds first points wherever most columns are integer, and may end the search if the objective only counts. */
  readonly #mayLearn: boolean;
  readonly #isLogic: boolean;
  #learning: LearningSearch | undefined;

  constructor(search: Search, nesting: number, ledger: Ledger, subSearch: SubSearch) {
    this.#search = search;
    this.#nesting = nesting;
    this.#ledger = ledger;
    this.#subSearch = subSearch;
    const { cost, isInteger } = search.mip;
    const integers = isInteger.filter(Boolean).length;
    const costs = cost.filter(Boolean);
    this.#mayLearn = 2 * integers >= cost.length && search.job.uses("learning");
    this.#isLogic =
      nesting === 0 &&
      costs.length <= 1 + COSTLY_SHARE * integers &&
      costs.every((each) => each === costs[0]);
  }

  /** Before the first LP. */
  runFirst(): void {
    const search = this.#search;
    const { job, lp } = search;
    if (this.#mayLearn && this.#isLogic && this.#ledger.learning.calls === 0)
      this.#learn(LEAST_NEIGHBOURHOOD + FIRST_LEARNING * lp.entries);
    if (!job.incumbent.point && lp.entries > MANY_ENTRIES && this.#nesting === 0 && job.uses("jumping")) {
      this.#charge(this.#ledger.jumps, () =>
        jump(
          search,
          search.mip.cost.map(() => 0),
          FIRST_JUMPING * lp.entries,
        ),
      );
    }
  }

  /** At any time, since learning leaves the domain and the LP alone. True if it ran. */
  learnIfDue(): boolean {
    const work = this.#ledger.searchWork();
    const share = this.#isLogic ? LEARNING_SHARE : this.#search.job.incumbent.point ? 0 : JUMPING_SHARE;
    const allowance = this.#ledger.learning.allowance(share, work);
    if (!this.#mayLearn || allowance < work / 20) return false;
    this.#learn(allowance);
    return true;
  }

  /** Before the first round of cuts, and after the last. The LP must be solved, and must be solved again afterwards. */
  runAtRoot(isLast: boolean): void {
    const search = this.#search;
    const { job } = search;
    const ledger = this.#ledger;
    const isSolved = (): boolean => search.propagate() && search.solveLp() === "optimal";
    const best = job.incumbent.objective;
    if (this.#mayNest() && ledger.cores.calls <= 2 * ledger.cores.successes) this.#searchCores();
    if (job.incumbent.objective < best || !job.uses("diving")) return;
    this.#attempt(ledger.roundings, () => roundSolution(search));
    if ((isLast || !job.incumbent.point || ledger.dives.calls === 0) && isSolved())
      this.#dive(ledger.searchWork());
  }

  /** At a node whose LP is solved. True if any heuristic ran, after which it must be solved again. */
  runIfDue(): boolean {
    const search = this.#search;
    const { job } = search;
    const { jumps, neighbourhoods, dives } = this.#ledger;
    const work = this.#ledger.searchWork();
    const forNeighbourhood = neighbourhoods.allowance(NEIGHBOURHOOD_SHARE, work);
    if (this.learnIfDue()) return true;
    if (
      !job.incumbent.point &&
      this.#nesting === 0 &&
      job.uses("jumping") &&
      jumps.allowance(JUMPING_SHARE, work) > 0
    ) {
      this.#attempt(jumps, () => jump(search, search.lp.values(), Math.max(work / 4, LEAST_DIVE)));
    } else if (this.#mayNest() && forNeighbourhood > LEAST_NEIGHBOURHOOD / 4 + work / 100) {
      this.#attempt(neighbourhoods, () =>
        this.#searchNeighbourhood(Math.max(LEAST_NEIGHBOURHOOD, forNeighbourhood, work / 20)),
      );
    } else if (job.uses("diving") && dives.allowance(DIVING_SHARE, work) > 0) {
      this.#dive(work / 10);
    } else return false;
    return true;
  }

  #mayNest(): boolean {
    return this.#nesting < DEEPEST_NESTING && this.#search.job.uses("neighbourhoods");
  }

  #learn(work: number): void {
    const learning = (this.#learning ??= new LearningSearch(this.#search));
    this.#charge(this.#ledger.learning, () => learning.run(work, !this.#isLogic));
  }

  #dive(work: number): void {
    const search = this.#search;
    const { dives } = this.#ledger;
    this.#attempt(dives, () =>
      dive(search, GUIDES[dives.calls % GUIDES.length], search.job.work + work + LEAST_DIVE),
    );
  }

  /** Ever larger cores, while each is searched to its end and its point leaves far more columns in the running. */
  #searchCores(): void {
    const search = this.#search;
    const ledger = this.#ledger;
    const work = Math.max(ledger.searchWork(), LEAST_NEIGHBOURHOOD);
    const largest = LARGEST_CORE_SHARE * openIntegers(search).length;
    let size = CORE_SIZE + CORE_PER_FRACTIONAL * search.lp.fractional().length;
    for (let isDone = true; isDone && size < largest; size *= CORE_GROWTH) {
      this.#charge(ledger.cores, () => (isDone = this.#searchIn(core(search, size), work)));
      if (columnsInTheRunning(search) < CORE_GROWTH * size) break;
    }
  }

  #searchNeighbourhood(work: number): void {
    const { job } = this.#search;
    const ledger = this.#ledger;
    const best = job.incumbent.objective;
    const nearIncumbent = ledger.neighbourhoods.calls % 3 !== 0;
    const isDone = this.#searchIn(
      neighbourhood(this.#search, nearIncumbent, 1 - ledger.freeShare, job.work + work),
      work,
    );
    if (!isDone) ledger.freeShare /= 1.4;
    else if (job.incumbent.objective === best) ledger.freeShare = Math.min(ledger.freeShare * 1.3, 0.7);
  }

  /** False if the work ran out. */
  #searchIn(model: Presolved | undefined, work: number): boolean {
    const { job } = this.#search;
    const { abandoned } = job;
    const isDone = !model || this.#subSearch(model, work);
    job.abandoned = abandoned;
    this.#search.heedIncumbent();
    return isDone;
  }

  /** Runs a heuristic, and brings the domain and the LP back. */
  #attempt(account: Account, heuristic: () => void): void {
    const { domain, lp } = this.#search;
    const { level } = domain;
    const { pivots } = lp;
    lp.save();
    this.#charge(account, heuristic);
    domain.backtrack(level);
    lp.restore();
    lp.pivots = pivots;
  }

  #charge(account: Account, heuristic: () => void): void {
    const { job } = this.#search;
    const [work, best] = [job.work, job.incumbent.objective];
    heuristic();
    account.calls++;
    account.successes += +(job.incumbent.objective < best);
    account.spent += job.work - work + 1000;
  }
}
