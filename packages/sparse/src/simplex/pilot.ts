// Stands between the simplex methods and the outside: asks the user's rules for their choices, counts pivots
// against the limits, and notices when a method stalls or gets nowhere.
import { type PivotCounts, type Rule, RuleRunner } from "@pivotkit/core";
import type { Scaling } from "../scaling.ts";
import { RuleView } from "./rule-view.ts";
import type { Table } from "./table.ts";

/** Degenerate pivots in a row that count as a stall. A named rule gets longer, plus a pivot per row. */
const STALL = 30;
const STALL_UNDER_RULE = 500;

/** Setbacks (perturbations, rejected pivots) and pivots, per variable, after which a solve is given up. */
const SETBACKS_PER_VARIABLE = 10;
const PIVOTS_PER_VARIABLE = 200;

/** The user's rules, and what their view needs. */
export interface Guidance {
  readonly rules: readonly Rule[];
  readonly seed: number;
  /** The name of a variable or, after those, of a row. */
  readonly nameOf: (variable: number) => string;
}

export class Pilot {
  /** The phase that pivots count towards. */
  phase: keyof PivotCounts = "phase1";
  /** Whether pivots now mend rounding or a perturbation, in place of the start and rules that were named. */
  cleaning = false;
  /** Which choices the rules make. The engine makes the others. */
  choosesRow = false;
  choosesColumn = false;
  breaksTies = false;
  stalledPivots = 0;
  private readonly table: Table;
  private readonly rules: { runner: RuleRunner; view: RuleView } | undefined;
  private readonly stallLimit: number;
  private nextStall: number;
  private perturbations = 0;
  private setbacksLeft: number;
  private pivotsLeft: number;

  constructor(table: Table, scaling: Scaling, guidance: Guidance | undefined) {
    this.table = table;
    this.rules = undefined;
    if (guidance) {
      const view = new RuleView(table, this, scaling, guidance);
      this.rules = { view, runner: new RuleRunner(guidance.rules, view) };
    }
    this.nextStall = this.stallLimit = this.rules ? STALL_UNDER_RULE + table.rows : STALL;
    this.setbacksLeft = SETBACKS_PER_VARIABLE * (table.variables + 100);
    // A rule may take exponentially many pivots and still be right; only the user's limits stop it.
    this.pivotsLeft = this.rules ? Infinity : PIVOTS_PER_VARIABLE * (table.variables + 100);
  }

  /** Starts a phase. While `cleaning`, the rules are not asked. */
  begin(phase: keyof PivotCounts, cleaning: boolean): void {
    const runner = cleaning ? undefined : this.rules?.runner;
    this.phase = this.table.run.stage = phase;
    this.cleaning = cleaning;
    this.choosesRow = runner?.owner("principalRow") !== undefined;
    this.choosesColumn = runner?.owner("entering") !== undefined;
    this.breaksTies = runner?.owner("leaving") !== undefined;
    this.stalledPivots = 0;
    this.nextStall = this.stallLimit;
    this.rules?.view.beginPhase();
  }

  /** Whether the user named any rule. */
  hasRules(): boolean {
    return this.rules !== undefined;
  }

  /** Asks for one of the positions whose `violation` is not zero. −1 if there are none. */
  chooseRow(violation: Float64Array): number {
    return this.choose("principalRow", violation);
  }

  /** Asks for one of the variables whose `violation` is not zero. −1 if there are none. */
  chooseColumn(violation: Float64Array): number {
    return this.choose("entering", violation);
  }

  /** Asks which of the tied positions leaves. */
  breakTie(positions: Int32Array, entering: number): number {
    if (!this.rules) return positions[0];
    const { runner, view } = this.rules;
    const rows = Array.from(positions, (p) => p + 1).sort((a, b) => a - b);
    view.setEntering(entering + 1);
    const row = runner.choose("leaving", rows);
    view.setEntering(0);
    return row - 1;
  }

  /** Counts a pivot that is about to be made. Position −1 stands for a move from bound to bound. */
  countPivot(position: number, entering: number, degenerate: boolean): void {
    this.table.run.countPivot(this.phase, degenerate);
    if (this.cleaning) this.table.count("cleanupPivot");
    if (position >= 0) this.announce(position, entering);
    this.pivotsLeft--;
    this.stalledPivots = degenerate ? this.stalledPivots + 1 : 0;
    if (!degenerate) this.nextStall = this.stallLimit;
  }

  /** Tells the rules of a change of basis that is about to be made. */
  announce(position: number, entering: number): void {
    if (!this.rules) return;
    const { runner, view } = this.rules;
    runner.announce({
      row: position + 1,
      column: entering + 1,
      leavingColumn: view.basicColumn(position + 1),
    });
  }

  countRejection(): void {
    this.table.count("rejectedPivot");
    this.table.run.check();
    this.setbacksLeft--;
  }

  /** Counts a perturbation, and returns its number. */
  countPerturbation(): number {
    this.table.count("perturbation");
    this.setbacksLeft--;
    this.nextStall = this.stalledPivots + this.stallLimit;
    return ++this.perturbations;
  }

  isStalling(): boolean {
    return this.stalledPivots >= this.nextStall;
  }

  isLost(): boolean {
    return this.setbacksLeft < 0 || this.pivotsLeft < 0;
  }

  private choose(hook: "principalRow" | "entering", violation: Float64Array): number {
    const candidates: number[] = [];
    for (let k = 0; k < violation.length; k++) if (violation[k] > 0) candidates.push(k + 1);
    return candidates.length > 0 && this.rules ? this.rules.runner.choose(hook, candidates) - 1 : -1;
  }
}
