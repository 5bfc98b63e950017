import type { Rule } from "@pivotkit/core";
import { RuleRunner, type Run } from "@pivotkit/core/engine";
import { costAware } from "@pivotkit/core/internal";
import {
  COST_AWARE,
  ENTERING_HOOK,
  LEAVING_HOOK,
  NAMED_RULE,
  PHASE_2,
  PRINCIPAL_ROW_HOOK,
} from "../kernel/codes.ts";
import type { Host } from "../kernel/platform.ts";
import type { RuleView } from "../kernel/simplex/rule-view.ts";
import { countSafeguard } from "../safeguards.ts";
import type { Kernel } from "./kernel.ts";
import { createPivotView, type ViewState } from "./pivot-view.ts";

/** The user's rules, and what their view needs. */
export interface Guidance {
  readonly rules: readonly Rule[];
  readonly seed: number;
  /** The name of a variable or, after those, of a row's slack. */
  readonly nameOf: (variable: number) => string;
}

// In the order of their codes.
const STAGES = ["presolve", "elimination", "phase1", "phase2"] as const;
const SAFEGUARDS = ["perturbation", "rejectedPivot", "basisRepair", "cleanupPivot", "refinement"] as const;

/** Whether the kernel's own form of `cost-aware` chooses the entering column, and breaks the ties that no rule does. */
export function isCostAware(rules: readonly Rule[]): boolean {
  return rules.findLast((rule) => rule.entering) === costAware;
}

/** What the rules decide, as the kernel's bits. */
export function hookBits(guidance: Guidance | undefined): number {
  const rules = guidance?.rules ?? [];
  let bits = 0;
  for (const { principalRow, entering, leaving } of rules) {
    bits |= NAMED_RULE;
    if (principalRow) bits |= PRINCIPAL_ROW_HOOK;
    if (entering) bits |= ENTERING_HOOK;
    if (leaving) bits |= LEAVING_HOOK;
  }
  return isCostAware(rules) ? (bits & ~ENTERING_HOOK) | COST_AWARE : bits;
}

/** Answers the kernel's calls during one solve, from the run and the user's rules. */
export class SolveHost implements Host {
  private readonly kernel: Kernel;
  private readonly run: Run;
  private readonly guidance: Guidance | undefined;
  private readonly state: ViewState = { phase: 1, stalledPivots: 0 };
  private runner: RuleRunner | undefined = undefined;

  constructor(kernel: Kernel, run: Run, guidance: Guidance | undefined) {
    this.kernel = kernel;
    this.run = run;
    this.guidance = guidance;
  }

  check(): void {
    this.run.check();
  }

  enterStage(stage: number): void {
    this.run.stage = STAGES[stage];
    this.state.phase = stage === PHASE_2 ? 2 : 1;
    this.state.stalledPivots = 0;
  }

  countPivot(stage: number, degenerate: boolean): void {
    this.run.countPivot(STAGES[stage] as "elimination" | "phase1" | "phase2", degenerate);
    this.state.stalledPivots = degenerate ? this.state.stalledPivots + 1 : 0;
  }

  countSafeguard(safeguard: number): void {
    countSafeguard(this.run, SAFEGUARDS[safeguard]);
  }

  notePresolve(removedConstraints: number, removedVariables: number): void {
    this.run.stats.presolve = { removedConstraints, removedVariables };
  }

  showView(view: object): void {
    const guidance = this.guidance as Guidance;
    this.runner = new RuleRunner(
      guidance.rules,
      createPivotView(this.kernel, view as RuleView, this.state, guidance),
    );
  }

  choose(hook: number, candidates: Int32Array, count: number): number {
    const runner = this.runner as RuleRunner;
    const numbers = this.kernel.ints(candidates);
    if (hook === LEAVING_HOOK) numbers.subarray(0, count).sort();
    const list: number[] = [];
    for (let k = 0; k < count; k++) list.push(numbers[k]);
    return runner.choose(
      hook === LEAVING_HOOK ? "leaving" : hook === ENTERING_HOOK ? "entering" : "principalRow",
      list,
    );
  }

  announce(row: number, column: number, leavingColumn: number): void {
    this.runner?.announce({ row, column, leavingColumn });
  }
}
