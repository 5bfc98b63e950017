import { bitLength } from "../numbers/bit-length.ts";
import type { PivotCounts } from "../result/stats.ts";
import { defaultRules, scanOf } from "../rules/defaults.ts";
import { CHOOSING_HOOKS } from "../rules/hooks.ts";
import { RuleRunner } from "../rules/rule-runner.ts";
import type { Rule } from "../rules/rule.ts";
import type { Run } from "../run/run.ts";
import { CycleWatch } from "./cycle-watch.ts";
import { columnName, type TableauForm } from "./form.ts";
import { applyMove, type Decision, type Ending, type Move, type Turn } from "./moves.ts";
import type { Row } from "./row.ts";
import type { PivotStage } from "./step.ts";
import { firstTableau, type Tableau } from "./tableau.ts";
import { viewOf } from "./view.ts";

/** A part of the algorithm. It yields each open choice, is sent the decision, and returns how the solve ends. */
export type Procedure<End = Ending | undefined> = Generator<Turn, End, Decision>;

/** One solve on the tableau: the current table, the rules, and the counts. */
export class Walk {
  readonly form: TableauForm;
  readonly run: Run;
  readonly first: Tableau;
  readonly rules: RuleRunner;
  readonly cycleWatch: CycleWatch;
  /** Whether step 3.1 looks at every candidate. */
  readonly scans: boolean;
  /** Hears of each move, once it is made. */
  onMove?: (move: Move) => void;
  tableau: Tableau;
  phase: 1 | 2 = 1;
  /** The columns that break ratio ties in this phase, most significant first. */
  order: readonly number[] = [];
  /** While the `leaving` hook runs, the column that enters. */
  enteringColumn = 0;

  /** `first` is for a walk that goes on from another's table. */
  constructor(form: TableauForm, run: Run, rules: readonly Rule[], seed: number, first?: Tableau) {
    this.form = form;
    this.run = run;
    this.first = this.tableau = first ?? firstTableau(form.standard);
    this.rules = new RuleRunner([...defaultRules, ...rules], viewOf(this, seed));
    this.scans = scanOf(rules) ?? true;
    const owners = CHOOSING_HOOKS.map((hook) => this.rules.owner(hook));
    this.cycleWatch = new CycleWatch(owners[1] as Rule, owners[2] as Rule);
    const inForce = defaultRules.filter((rule) => owners.includes(rule) && !rules.includes(rule));
    run.stats.rules = [...inForce, ...rules].map(({ name }) => name);
    for (const row of this.first.rows) this.#measure(row);
  }

  /** Starts a phase. By default ties go by `b` and then the basic columns, where every row is positive. */
  beginPhase(phase: 1 | 2, order?: readonly number[]): void {
    this.phase = phase;
    this.order = order ?? this.tableau.basis.toSorted((a, b) => a - b);
    this.cycleWatch.reset();
  }

  make(move: Move): void {
    this.tableau = applyMove(this.tableau, move, (row) => {
      this.#measure(row);
      this.run.check();
    });
    if (move.kind !== "pivot" && move.kind !== "drop-row")
      this.tableau.rows.forEach((row) => this.#measure(row));
    this.onMove?.(move);
    this.run.check();
  }

  /** Counts a pivot, tells the rules of it, and makes it. */
  pivot(stage: PivotStage, candidates: number[], decision: Decision): void {
    const { row, column } = decision;
    const { basis } = this.tableau;
    const pivot = Object.freeze({ row, column, leavingColumn: basis[row] });
    const degenerate = isDegenerate(this.tableau, stage, decision);
    const counted: keyof PivotCounts = stage === "elimination" ? stage : `phase${this.phase}`;
    this.run.countPivot(counted, degenerate);
    if (stage !== "elimination") this.rules.announce(pivot);
    if (degenerate) this.cycleWatch.record(pivot, basis);
    else this.cycleWatch.reset();
    this.make({ kind: "pivot", stage, candidates, ...decision });
  }

  /** The ending `cycled`, if the rules are going round. */
  findCycle(): Ending | undefined {
    const name = (column: number): string => columnName(this.form, this.tableau, column);
    const cycle = this.cycleWatch
      .findCycle(this.tableau.basis)
      ?.map(({ column, leavingColumn }) => ({ entering: name(column), leaving: name(leavingColumn) }));
    return cycle && { kind: "cycled", cycle };
  }

  /** Keeps `largestBits`. */
  #measure({ cells, denominator }: Row): void {
    const { stats } = this.run;
    let least = 0n;
    let most = denominator;
    for (const cell of cells) {
      if (!cell) continue;
      if (cell > most) most = cell;
      else if (cell < least) least = cell;
    }
    stats.largestBits = Math.max(stats.largestBits ?? 0, bitLength(most > -least ? most : least));
  }
}

/** Whether a pivot leaves its phase's objective where it was. */
export function isDegenerate(
  { rows, auxiliary }: Tableau,
  stage: PivotStage,
  { row, column }: Decision,
): boolean {
  if (stage === "dual") return (auxiliary ?? rows[0]).cells[column] === 0n;
  return stage !== "elimination" && rows[row].cells[0] === 0n;
}
