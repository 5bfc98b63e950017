// One model under search: its bounds, its LP, and what dead ends teach. The root, the tree and the heuristics
// all work through it. Objective values here leave out the model's offset.
import type { LpStatus } from "@pivotkit/sparse/internal";
import { ConflictAnalysis, type Lesson } from "../domain/conflict-analysis.ts";
import { Domain } from "../domain/domain.ts";
import type { Mip } from "../model.ts";
import type { Presolved } from "../presolve/workbench.ts";
import { DualProof } from "./dual-proof.ts";
import type { Job } from "./job.ts";
import { ObjectiveSteps } from "./objective-steps.ts";
import { Relaxation } from "./relaxation.ts";

/** Conflicts are analysed while nogoods are used once for this many of them; otherwise only now and then. */
const CONFLICTS_PER_USE = 2;
const FREE_CONFLICTS = 100;

/** Beside an LP, longer nogoods seldom apply again: this many bounds, and more for each integer column. */
const LONGEST_NOGOOD = 12;
const LONGEST_PER_COLUMN = 0.1;
const LONGEST_EVER = 100;

/** Nogoods must not cost more than the LP that they spare, so a small model keeps few. */
const MOST_NOGOODS = 4000;
const FEWEST_NOGOODS = 100;
const NOGOODS_PER_ENTRY = 0.25;

export class Search {
  readonly job: Job;
  readonly mip: Mip;
  /** Turns a point of this model into one of the user's. */
  readonly restore: Presolved["restore"];
  readonly domain: Domain;
  readonly lp: Relaxation;
  readonly steps: ObjectiveSteps;
  /** No point with a higher objective is wanted. */
  cutoff: number = Infinity;
  /** Whether it is known that no wanted point is left. */
  isExhausted: boolean = false;
  /** Bounds that hold at the root and are not yet applied there: directions and values, in turn. */
  readonly facts: number[] = [];
  /** What the last dead end taught. */
  lesson: Lesson | undefined;
  readonly #isEager: boolean;

  #analysis: ConflictAnalysis | undefined;
  #proof: DualProof | undefined;
  #conflicts = 0;
  #deadEnds = 0;
  #best = Infinity;

  constructor(
    job: Job,
    { mip, restore }: Presolved,
    learns: "always" | "while it pays" = "while it pays",
    domain: Domain = new Domain(mip),
  ) {
    this.job = job;
    this.mip = mip;
    this.restore = restore;
    this.domain = domain;
    job.run.check();
    this.lp = new Relaxation(mip, this.domain, job);
    this.steps = new ObjectiveSteps(mip);
    this.#isEager = learns === "always";
    this.domain.nogoods.capacity = Math.min(
      this.#isEager ? Infinity : FEWEST_NOGOODS + NOGOODS_PER_ENTRY * this.lp.entries,
      MOST_NOGOODS,
    );
    this.heedIncumbent();
  }

  /** The same direction in the user's model. */
  original(direction: number): number {
    return 2 * this.mip.origin[direction >> 1] + (direction & 1);
  }

  /** Offers a point to the incumbent, and returns its objective, or Infinity if it is not feasible. */
  offer(values: ArrayLike<number>): number {
    const objective = this.job.incumbent.offer(this.restore(values));
    this.heedIncumbent();
    return objective - this.mip.offset;
  }

  /** Lowers the cutoff if the incumbent has improved. */
  heedIncumbent(): void {
    const best = this.job.incumbent.objective - this.mip.offset;
    if (!(best < this.#best)) return;
    this.#best = best;
    this.cutoff = this.steps.cutoffBelow(best);
    this.domain.limitObjective(this.cutoff);
  }

  addFact(direction: number, value: number): void {
    if (value > this.domain.root[direction]) this.facts.push(direction, value);
  }

  /** Goes back to the root and applies the facts. False if no wanted point is left. */
  returnToRoot(): boolean {
    const { domain, facts } = this;
    domain.backtrack(0);
    if (domain.nogoods.isFull) domain.nogoods.thinOut();
    for (let k = 0; k < facts.length; k += 2) this.isExhausted ||= !domain.tighten(facts[k], facts[k + 1]);
    facts.length = 0;
    this.isExhausted ||= !domain.propagate();
    return !this.isExhausted;
  }

  /** Goes back to the root, and solves its LP. */
  solveAtRoot(): LpStatus {
    return this.returnToRoot() ? this.solveLp() : "infeasible";
  }

  /** Propagates, and learns from a failure. */
  propagate(): boolean {
    const { domain } = this;
    const workBefore = domain.work;
    const holds = domain.propagate();
    if (!holds && this.#wantsLesson()) this.#learn(this.#analyst().fromCulprit());
    this.job.spend(2 * (domain.work - workBefore));
    return holds;
  }

  /** Opens a level with one decision, and propagates it. */
  decide(direction: number, value: number): boolean {
    this.domain.openLevel();
    return this.domain.tighten(direction, value) && this.propagate();
  }

  /** Solves the LP within the domain, and learns from a dead end. `infeasible` is said only on a proof that holds. */
  solveLp(mostPivots: number = Infinity): LpStatus {
    const { lp } = this;
    let status = lp.solve(this.cutoff, mostPivots);
    if (status === "cutoff" && this.#wantsLesson()) this.#learnFromLp(this.cutoff, true);
    const isDoubtful = status === "infeasible" && !this.#learnFromLp(Infinity, this.#wantsLesson());
    if (!isDoubtful && status !== "failed") return status;
    if (mostPivots < Infinity) return "failed";
    for (const forgetting of [false, true]) {
      lp.distrust(forgetting);
      status = lp.solve(this.cutoff, Infinity);
      if (status !== "failed") break;
    }
    return status;
  }

  /** Whether the LP's multipliers bear out its verdict. */
  #learnFromLp(cutoff: number, wantsLesson: boolean): boolean {
    const proof = (this.#proof ??= new DualProof(this.domain, this.mip.cost));
    this.job.work += proof.build(this.lp.rows, this.lp.live.duals(), cutoff);
    if (proof.excess > 0 && wantsLesson) this.#learn(this.#analyst().fromInequality(proof));
    return proof.excess > 0;
  }

  #wantsLesson(): boolean {
    if (this.#isEager) return true;
    if (this.domain.level === 0 || !this.job.uses("conflicts")) return false;
    const isPaying = this.#conflicts < FREE_CONFLICTS + CONFLICTS_PER_USE * this.domain.nogoods.uses;
    return isPaying || this.#deadEnds++ % 16 === 0;
  }

  #analyst(): ConflictAnalysis {
    this.#conflicts++;
    if (this.#analysis) return this.#analysis;
    const longest = LONGEST_NOGOOD + LONGEST_PER_COLUMN * this.mip.isInteger.filter(Boolean).length;
    return (this.#analysis = new ConflictAnalysis(
      this.domain,
      this.#isEager ? Infinity : Math.min(longest, LONGEST_EVER),
    ));
  }

  #learn(lesson: Lesson | undefined): void {
    if (!lesson) return;
    const { directions, values } = (this.lesson = lesson);
    this.job.pseudocosts.noteConflict(directions.map((direction) => this.mip.origin[direction >> 1]));
    if (directions.length === 0) this.isExhausted = true;
    else if (directions.length === 1) this.addFact(directions[0] ^ 1, 1 - values[0]);
    else this.domain.nogoods.add(directions, values);
  }
}
