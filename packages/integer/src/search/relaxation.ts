// The LP of a search: the model's rows and then its cuts, with bounds that follow the domain. Continuous columns
// keep their root bounds, since those that propagation finds follow from the rows anyway.
import { BASIC } from "@pivotkit/core/internal";
import { LiveLp, type LpStatus } from "@pivotkit/sparse/internal";
import type { Domain } from "../domain/domain.ts";
import { entryCount, type Mip, type Row } from "../model.ts";
import { INTEGRALITY } from "../tolerances.ts";
import type { Job } from "./job.ts";

export class Relaxation {
  readonly live: LiveLp;
  rows: readonly Row[];
  entries: number;
  /** `cost · x` at the last solve, or a lower bound on it. */
  objective: number = -Infinity;
  /** Pivots so far. */
  pivots: number = 0;
  readonly #job: Job;
  readonly #domain: Domain;
  readonly #integers: number[] = [];
  /** For each cut, the rounds in a row that it has been slack. */
  #ages: number[] = [];
  #isCold = true;

  constructor(mip: Mip, domain: Domain, job: Job) {
    mip.isInteger.forEach((isInteger, j) => isInteger && this.#integers.push(j));
    this.live = new LiveLp(mip.cost, mip.lower, mip.upper, mip.rows, this.#integers);
    this.rows = mip.rows;
    this.entries = entryCount(mip.rows);
    this.#job = job;
    this.#domain = domain;
  }

  get cuts(): readonly Row[] {
    return this.rows.slice(this.rows.length - this.#ages.length);
  }

  /** An optimum above the cutoff is reported as `cutoff`. */
  solve(cutoff: number, mostPivots: number): LpStatus {
    const { live } = this;
    const { run } = this.#job;
    this.#follow();
    let status = this.#isCold
      ? live.solve(run)
      : live.resume(run, cutoff, Math.min(mostPivots, run.pivotsLeft));
    if (!this.#isCold) run.countDualPivots(live.pivots);
    if (status === "stopped" && run.pivotsLeft <= 0) run.stopAtPivotLimit();
    this.#isCold = false;
    this.pivots += live.pivots;
    this.#job.spend(
      (live.pivots + 2) * (100 + 4 * this.rows.length + this.#domain.isInteger.length + this.entries / 4),
    );
    this.objective = live.objective;
    if (status === "optimal" && this.objective > cutoff) status = "cutoff";
    return status;
  }

  /** Makes the next solve a checked one: from the present basis, or from none. */
  distrust(forgetting: boolean): void {
    if (forgetting) this.live.forget();
    this.#isCold = true;
  }

  /** By variable. Valid until the next solve. */
  values(): Float64Array {
    return this.live.values();
  }

  /** The integer columns whose values are not whole. */
  fractional(): number[] {
    const values = this.values();
    const integers = this.#integers;
    const { bound } = this.#domain;
    const found: number[] = [];
    for (let k = 0; k < integers.length; k++) {
      const j = integers[k];
      const value = values[j];
      if (value <= bound[2 * j] || -value <= bound[2 * j + 1]) continue;
      if (Math.abs(value - Math.floor(value + 0.5)) > INTEGRALITY) found.push(j);
    }
    return found;
  }

  /** Remembers the state of the last solve, whose solution must be within the domain. */
  save(): void {
    this.#follow();
    this.live.save();
  }

  /** Goes back to the saved state. The domain must be as it was then. */
  restore(): void {
    this.#follow();
    this.live.restore(this.#job.run);
  }

  addCuts(cuts: readonly Row[]): void {
    this.live.addRows(cuts);
    this.rows = this.rows.concat(cuts);
    this.#ages = this.#ages.concat(cuts.map(() => 0));
    this.entries += entryCount(cuts);
  }

  /** Ages the cuts that are slack now, and removes and returns those that have reached an age. */
  retireCuts(oldest: number): Row[] {
    const basis = this.live.basis();
    const firstRow = this.rows.length - this.#ages.length;
    const firstVariable = this.live.columns + firstRow;
    const ages = this.#ages.map((age, k) => (basis[firstVariable + k] === BASIC ? age + 1 : 0));
    const retired = this.cuts.filter((_, k) => ages[k] >= oldest);
    this.#ages = ages.filter((age) => age < oldest);
    if (retired.length === 0) return retired;
    this.live.remove((variable) => variable >= firstVariable && ages[variable - firstVariable] >= oldest);
    this.rows = this.rows.filter((_, i) => i < firstRow || ages[i - firstRow] < oldest);
    this.entries -= entryCount(retired);
    return retired;
  }

  #follow(): void {
    const { touched, isTouched, isInteger, bound, root } = this.#domain;
    while (touched.length > 0) {
      const j = touched.pop() as number;
      const bounds = isInteger[j] ? bound : root;
      isTouched[j] = 0;
      this.live.setBounds(j, bounds[2 * j], 0 - bounds[2 * j + 1]);
    }
  }
}
