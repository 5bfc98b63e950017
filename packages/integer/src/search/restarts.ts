// When a search is given up and begun again: once the root has fixed enough for presolve to shrink the model, and
// once a tree has shown that it will be large, so that the root deserves more cuts, or that its cuts are a burden.
import { narrowed } from "../domain/narrowed.ts";
import type { Presolved } from "../presolve/workbench.ts";
import type { Search } from "./search.ts";
import type { Tree } from "./tree.ts";

/** The share of the integer columns that must be fixed: between rounds of cuts, after them, and in the tree. */
export const EARLY_RESTART_SHARE: number = 0.5;
export const RESTART_SHARE: number = 0.2;
const LATE_RESTART_SHARE = 0.3;

/** A tree that is further along than this is not given up. */
const MOST_CLOSED = 0.3;

/** A tree is large if after this many nodes, and this many times the work of its root, it has closed less than this. */
const LARGE_TREE = { nodes: 500, work: 3, closed: 0.15 };

/** Cuts are worth their entries if they have closed this share of the gap, and worth more rounds if this share. */
const LEAST_CLOSURE = 0.1;
const GOOD_CLOSURE = 0.3;

export type Restart = "smaller" | "more cuts" | "no cuts";

function mayRestart({ job }: Search): boolean {
  return job.uses("restarts") && job.uses("presolve");
}

export function hasFixed(search: Search, share: number): boolean {
  const { isInteger, root } = search.domain;
  let [integers, fixed] = [0, 0];
  for (let j = 0; j < isInteger.length; j++) {
    integers += +isInteger[j];
    fixed += +(isInteger[j] && root[2 * j] + root[2 * j + 1] >= 0);
  }
  return fixed > 0 && fixed >= share * integers && mayRestart(search);
}

/** Watches one tree. */
export class RestartWatch {
  readonly #search: Search;
  readonly #objectives: readonly [uncut: number, cut: number];
  readonly #largeAt: number;
  #rootSize = 0;
  #mayRethink: boolean;

  /** The root must just have been solved, with so much work. Without `uncut`, its first objective, the cuts stay as they are. */
  constructor(search: Search, rootWork: number, uncut: number | undefined) {
    this.#search = search;
    this.#objectives = [uncut ?? 0, search.lp.objective];
    this.#largeAt = search.job.work + LARGE_TREE.work * rootWork;
    this.#mayRethink = uncut !== undefined && mayRestart(search);
  }

  advice(tree: Tree): Restart | undefined {
    const search = this.#search;
    const { levelStart, size } = search.domain;
    if (tree.closedShare > MOST_CLOSED) return undefined;
    if (this.#rootSize !== (levelStart[0] ?? size)) {
      this.#rootSize = levelStart[0] ?? size;
      if (hasFixed(search, tree.nodes < 10 ? RESTART_SHARE : LATE_RESTART_SHARE)) return "smaller";
    }
    if (
      !this.#mayRethink ||
      tree.nodes < LARGE_TREE.nodes ||
      search.job.work < this.#largeAt ||
      search.cutoff === Infinity
    )
      return undefined;
    this.#mayRethink = false;
    const [uncut, cut] = this.#objectives;
    const closure = (cut - uncut) / (search.cutoff - uncut);
    if (tree.closedShare > LARGE_TREE.closed) return undefined;
    if (closure < LEAST_CLOSURE) return search.lp.cuts.length > 0 ? "no cuts" : undefined;
    return closure > GOOD_CLOSURE ? "more cuts" : undefined;
  }
}

/** The model as the root has left it, with its cuts as rows unless they are to go. */
export function remainder({ mip, domain, lp, restore }: Search, restart: Restart): Presolved {
  return {
    mip: { ...narrowed(mip, domain.bound), rows: restart === "no cuts" ? mip.rows : lp.rows },
    restore,
  };
}
