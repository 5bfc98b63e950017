// A search by propagation alone, in the manner of a SAT solver: decide, propagate, learn a nogood from each dead end
// and jump back to where it first applies. Its nodes cost a small part of an LP's, so it suits puzzles, colourings
// and schedules, where the LP's bound says little. It can be paused, and if it ends, the model is solved.
import type { Lesson } from "../domain/conflict-analysis.ts";
import { Search } from "../search/search.ts";

/** It starts again from the root after this many dead ends, times the next term of Luby's sequence. */
const RESTART_UNIT = 100;

/** With no LP to catch what propagation leaves, it takes smaller steps. */
const LEAST_SHRINKAGE = 0.001;

export class LearningSearch {
  readonly #main: Search;
  readonly #search: Search;
  /** The integer columns in a list, with those of the latest conflicts first. Its head is the last place. */
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #cursor: number;
  /** The value that each column last had, which it is given again. */
  readonly #liked: Float64Array;
  #deadEndsLeft = RESTART_UNIT;
  #luby: [number, number] = [1, 1];

  constructor(main: Search) {
    const { mip, job } = main;
    const head = mip.cost.length;
    this.#main = main;
    this.#search = new Search(job, main, "always");
    this.#search.domain.leastShrinkage = LEAST_SHRINKAGE;
    this.#next = new Int32Array(head + 1).fill(head);
    this.#previous = new Int32Array(head + 1).fill(head);
    this.#cursor = head;
    const { inequalities } = main.domain;
    const weight = (j: number): number => (mip.cost[j] === 0 ? inequalities.weightOf(j) : 0);
    const columns = mip.cost.map((_, j) => j).filter((j) => mip.isInteger[j]);
    const weights = mip.cost.map((_, j) => weight(j));
    for (const j of columns.sort((a, b) => weights[a] - weights[b] || b - a)) this.#putFirst(j);
    // A 1 settles more than a 0 in most models.
    this.#liked = Float64Array.from(mip.cost, (cost, j) =>
      cost < 0 || (cost === 0 && main.domain.isBinary(j)) ? mip.upper[j] : mip.lower[j],
    );
  }

  /** Goes on for some work, and hands what it has proved to the main search. */
  run(work: number, stopsAtPoint: boolean): void {
    const [main, search] = [this.#main, this.#search];
    const { job, domain } = search;
    const workLimit = job.work + work;
    search.heedIncumbent();
    main.domain.root.forEach(
      (value, direction) => main.mip.isInteger[direction >> 1] && search.addFact(direction, value),
    );
    this.#restart();
    while (!search.isExhausted && job.work < workLimit && !(stopsAtPoint && job.incumbent.point)) {
      search.lesson = undefined;
      if (!this.#advance()) this.#retreat(search.lesson);
    }
    search.lp.live.leaveKernel();
    main.heedIncumbent();
    main.isExhausted ||= search.isExhausted;
    domain.root.forEach(
      (value, direction) => main.mip.isInteger[direction >> 1] && main.addFact(direction, value),
    );
  }

  /** Makes one decision, or takes a point if none is left to make. False at a dead end. */
  #advance(): boolean {
    const search = this.#search;
    const { domain, mip } = search;
    const head = mip.cost.length;
    if (!search.propagate()) return false;
    let column = this.#cursor === head ? this.#next[head] : this.#cursor;
    for (; column !== head && domain.isFixed(column); column = this.#next[column]) search.job.work++;
    this.#cursor = column;
    if (column === head) return this.#takePoint();
    const [lower, upper] = [domain.lower(column), domain.upper(column)];
    const liked = Number.isFinite(this.#liked[column]) ? this.#liked[column] : 0;
    const value = Math.min(Math.max(liked, lower), upper);
    domain.openLevel();
    search.job.work += 50;
    return value > lower ? domain.tighten(2 * column, value) : domain.tighten(2 * column + 1, -value);
  }

  /** Always a dead end, as the next point must be better. */
  #takePoint(): boolean {
    const search = this.#search;
    const { domain, mip, lp } = search;
    const isPure = mip.isInteger.every(Boolean);
    const status = isPure ? "optimal" : search.solveLp();
    if (status === "optimal") search.offer(isPure ? mip.cost.map((_, j) => domain.lower(j)) : lp.values());
    search.job.work += lp.entries;
    // The lower cutoff turns this very point into a conflict to learn from.
    if (!search.lesson && search.propagate() && status === "optimal" && !isPure) search.solveLp();
    return false;
  }

  #retreat(lesson: Lesson | undefined): void {
    const search = this.#search;
    const { domain } = search;
    const { changed, levelStart, isInteger } = domain;
    for (let place = levelStart[0] ?? domain.size; place < domain.size; place++) {
      const column = changed[place] >> 1;
      if (isInteger[column] && domain.isFixed(column)) this.#liked[column] = domain.lower(column);
    }
    search.job.work += domain.size - (levelStart[0] ?? domain.size) + 200;
    for (const column of lesson?.involved.toReversed() ?? []) this.#putFirst(column);
    if (!lesson)
      this.#dislike(domain.changed[levelStart[Math.floor(search.job.random() * levelStart.length)] ?? 0]);
    this.#cursor = search.mip.cost.length;
    if (!lesson || lesson.values.length <= 1 || --this.#deadEndsLeft <= 0) this.#restart();
    else domain.backtrack(Math.min(lesson.level, domain.level - 1));
  }

  /** With nothing learnt, one decision is turned round, so that the same dead end does not come again. */
  #dislike(direction: number | undefined): void {
    if (direction !== undefined) this.#liked[direction >> 1] += direction & 1 ? 1 : -1;
  }

  #restart(): void {
    this.#search.returnToRoot();
    this.#cursor = this.#search.mip.cost.length;
    if (this.#deadEndsLeft > 0) return;
    const [u, v] = this.#luby;
    this.#luby = (u & -u) === v ? [u + 1, 1] : [u, 2 * v];
    this.#deadEndsLeft = RESTART_UNIT * this.#luby[1];
  }

  #putFirst(column: number): void {
    const [next, previous] = [this.#next, this.#previous];
    const head = next.length - 1;
    if (next[previous[column]] === column) {
      next[previous[column]] = next[column];
      previous[next[column]] = previous[column];
    }
    next[column] = next[head];
    previous[column] = head;
    previous[next[head]] = column;
    next[head] = column;
  }
}
