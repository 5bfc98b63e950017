// The driver: presolve, the root, then the tree, and all of it again at each restart.
import { CUT_EFFORTS, type CutEffort } from "../cuts/cut-loop.ts";
import { Heuristics } from "../heuristics/heuristics.ts";
import { Ledger } from "../heuristics/ledger.ts";
import { entryCount, type Mip } from "../model.ts";
import { withGrid } from "../presolve/objective-grid.ts";
import { presolve } from "../presolve/presolve.ts";
import type { Presolved } from "../presolve/workbench.ts";
import { orderingRows } from "../symmetry/ordering.ts";
import type { Job } from "./job.ts";
import { RootPrices } from "./reduced-cost-fixing.ts";
import { hasFixed, remainder, type Restart, RESTART_SHARE, RestartWatch } from "./restarts.ts";
import { solveRoot } from "./root.ts";
import { Search } from "./search.ts";
import { solveTiny } from "./tiny.ts";
import { Tree, type TreeSettings } from "./tree.ts";

/** Heuristics may run at the start of each plunge, and after every so much work. */
const HEURISTICS_EVERY = 1e6;

/** What presolve costs, in units of work for each entry. */
const PRESOLVE_WORK = 100;

/** `unbounded` speaks of the relaxation. `stopped`: the gap or the work allowed was reached. */
export type Outcome = "done" | "stopped" | "unbounded";

export type Rules = Pick<TreeSettings, "branch" | "node">;

/** Searches a model. The points that it finds are with the job's incumbent. */
export function branchAndCut(job: Job, given: Mip, rules: Rules): Outcome {
  const mip = job.uses("objective-grid") ? withGrid(given) : given;
  if (job.uses("dense-table") && !rules.branch && !rules.node && solveTiny(job, mip)) return "done";
  return new Driver(job, rules, 0, Infinity).search({ mip, restore: (point) => point as number[] });
}

class Driver {
  readonly #job: Job;
  readonly #rules: Rules;
  /** 0 for the user's model, and one more for each heuristic that this search is inside. */
  readonly #nesting: number;
  readonly #workLimit: number;
  readonly #ledger: Ledger;
  #effort: CutEffort;
  /** The objective of the first LP, offset included. */
  #uncut: number | undefined;

  constructor(job: Job, rules: Rules, nesting: number, workLimit: number) {
    this.#job = job;
    this.#rules = rules;
    this.#nesting = nesting;
    this.#workLimit = workLimit;
    this.#ledger = new Ledger(job);
    this.#effort = nesting === 0 ? CUT_EFFORTS.usual : CUT_EFFORTS.brief;
  }

  search(first: Presolved): Outcome {
    let model = this.#reduce(first);
    if (model && this.#nesting === 0 && this.#job.uses("objective-grid"))
      model = { ...model, mip: withGrid(model.mip) };
    if (model && this.#nesting === 0) model = this.#breakSymmetry(model);
    while (model) {
      const next = this.#withSearch(model, (search) => this.#searchOnce(search));
      if (typeof next === "string") return next;
      if (this.#nesting === 0) this.#job.stats.restarts++;
      model = this.#reduce(next);
    }
    return "done";
  }

  /** A model asks for a restart on it. */
  #searchOnce(search: Search): Outcome | Presolved {
    const job = this.#job;
    const workBefore = job.work;
    const heuristics = new Heuristics(search, this.#nesting, this.#ledger, (model, work) => {
      const inner = new Driver(job, {}, this.#nesting + 1, Math.min(job.work + work, this.#workLimit));
      return inner.search(model) === "done";
    });
    const { status, firstObjective } = solveRoot(search, heuristics, this.#effort, (bound) =>
      this.#shouldStop(search, bound),
    );
    if (status === "infeasible" || status === "cutoff") return "done";
    if (status === "unbounded" || status === "stopped") return status;
    if (hasFixed(search, RESTART_SHARE)) return this.#restart(search, "smaller");

    const isSolved = status === "optimal";
    this.#uncut ??= firstObjective + search.mip.offset;
    const mayRethink = isSolved && this.#effort === CUT_EFFORTS.usual;
    const watch = new RestartWatch(
      search,
      job.work - workBefore,
      mayRethink ? this.#uncut - search.mip.offset : undefined,
    );
    const prices = isSolved ? new RootPrices(search) : undefined;
    let nextLook = 0;
    const onFractional = (): boolean => {
      if (!tree.isFreshPlunge && job.work < nextLook) return false;
      nextLook = job.work + HEURISTICS_EVERY;
      return heuristics.runIfDue();
    };
    const tree: Tree = new Tree(
      search,
      { ...this.#rules, onFractional },
      isSolved ? search.lp.objective : -Infinity,
    );
    while (tree.step()) {
      if (this.#nesting === 0) job.stats.nodes++;
      if (this.#shouldStop(search, tree.bound)) return "stopped";
      prices?.addFacts();
      const restart = watch.advice(tree);
      if (restart) return this.#restart(search, restart);
    }
    return "done";
  }

  #restart(search: Search, restart: Restart): Outcome | Presolved {
    if (restart !== "smaller")
      this.#effort = restart === "more cuts" ? CUT_EFFORTS.patient : CUT_EFFORTS.none;
    return search.returnToRoot() ? remainder(search, restart) : "done";
  }

  /** Undefined if the model has no point. */
  #reduce(model: Presolved): Presolved | undefined {
    const job = this.#job;
    const { run } = job;
    if (!job.uses("presolve")) return model;
    run.stage = "presolve";
    const reduced = presolve(model.mip, job.uses("probing") && this.#nesting === 0, () => run.check());
    job.spend(PRESOLVE_WORK * (entryCount(model.mip.rows) + 200));
    if (!reduced) return undefined;
    run.stats.presolve ??= {
      removedConstraints: Math.max(model.mip.rows.length - reduced.mip.rows.length, 0),
      removedVariables: model.mip.cost.length - reduced.mip.cost.length,
    };
    return { mip: reduced.mip, restore: (point) => model.restore(reduced.restore(point)) };
  }

  #breakSymmetry(model: Presolved): Presolved | undefined {
    const { mip, restore } = model;
    const rows = this.#job.uses("symmetry") && this.#job.uses("presolve") ? orderingRows(mip) : [];
    return rows.length === 0
      ? model
      : this.#reduce({ mip: { ...mip, rows: [...mip.rows, ...rows] }, restore });
  }

  #withSearch<T>(model: Presolved, work: (search: Search) => T): T {
    const search = new Search(this.#job, model);
    try {
      return work(search);
    } finally {
      search.lp.live.forget();
    }
  }

  /** Records a new bound, and heeds the limits. */
  #shouldStop(search: Search, bound: number): boolean {
    const job = this.#job;
    if (this.#nesting === 0) {
      const least = Math.min(
        search.steps.roundUp(bound) + search.mip.offset,
        job.abandoned,
        job.incumbent.objective,
      );
      if (least < Infinity) job.bound = Math.max(job.bound, least);
    }
    job.run.check();
    return bound < Infinity && (job.work > this.#workLimit || job.isCloseEnough());
  }
}
