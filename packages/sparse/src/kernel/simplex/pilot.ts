// Stands between the simplex methods and the host: asks the user's rules for their choices, counts pivots
// against the limits, and notices when a method stalls or gets nowhere.
import {
  CLEANUP_PIVOT,
  COST_AWARE,
  ENTERING_HOOK,
  LEAVING_HOOK,
  NAMED_RULE,
  PERTURBED,
  PHASE_1,
  PHASE_2,
  PRINCIPAL_ROW_HOOK,
  REJECTED_PIVOT,
} from "../codes.ts";
import { host, type int } from "../platform.ts";
import type { Scaling } from "../scaling.ts";
import { RuleView } from "./rule-view.ts";
import type { Table } from "./table.ts";

/** Degenerate pivots in a row that count as a stall. A named rule gets longer, plus a pivot per row. */
const STALL = 30;
const STALL_UNDER_RULE = 500;

/** Setbacks (perturbations, unsafe pivots) and pivots, per variable, after which a solve is given up. */
const SETBACKS_PER_VARIABLE: number = 2;
const PIVOTS_PER_VARIABLE: number = 40;

/** A long run is forgiven this many more for each pivot that it makes. */
const SETBACKS_PER_PIVOT = 0.05;

export class Pilot {
  /** The phase that pivots count towards. */
  phase: int = PHASE_1;
  /** Which choices the rules make now. The engine makes the others. */
  choosesRow: boolean = false;
  choosesColumn: boolean = false;
  breaksTies: boolean = false;
  /** Whether the engine makes its own choices as the rule `cost-aware`. */
  weighsCosts: boolean = false;
  /** Whether the user named any rule. */
  readonly hasRules: boolean;
  /**
   * Whether this is one of a search's many short solves. The host then hears of no single pivot, and a method
   * ends on its updated numbers, without working them out afresh.
   */
  hasty: boolean = false;
  /** Pivots since `renew`. */
  pivots: int = 0;
  /** Whether pivots now mend rounding or a perturbation, in place of the start and rules that were named. */
  private cleaning: boolean = false;
  private readonly hooks: int;
  private readonly view: RuleView | null;
  private readonly candidates: Int32Array;
  private readonly stallLimit: int;
  private pivotsToStall: int = 0;
  private perturbations: int = 0;
  private readonly size: number;
  private setbacksLeft: number = 0;
  private pivotsLeft: number = 0;

  constructor(table: Table, scaling: Scaling, hooks: int) {
    const hasRules = (hooks & NAMED_RULE) !== 0;
    this.size = table.variables + 100;
    this.hooks = hooks;
    this.hasRules = hasRules;
    this.view = hasRules ? new RuleView(table, scaling) : null;
    this.candidates = new Int32Array(hasRules ? table.variables + 1 : 0);
    this.stallLimit = hasRules ? STALL_UNDER_RULE + table.rows : STALL;
    this.renew(false);
  }

  /** Starts a solve. */
  renew(hasty: boolean): void {
    this.hasty = hasty;
    this.pivots = 0;
    this.pivotsToStall = this.stallLimit;
    this.setbacksLeft = SETBACKS_PER_VARIABLE * this.size;
    // A rule may take exponentially many pivots and still be right; only the user's limits stop it.
    this.pivotsLeft = this.hasRules ? Infinity : PIVOTS_PER_VARIABLE * this.size;
  }

  /** Starts a phase. While `cleaning`, the rules are not asked. */
  begin(phase: int, cleaning: boolean): void {
    const { view } = this;
    const hooks = cleaning ? 0 : this.hooks;
    this.phase = phase;
    this.cleaning = cleaning;
    this.choosesRow = (hooks & PRINCIPAL_ROW_HOOK) !== 0;
    this.choosesColumn = (hooks & ENTERING_HOOK) !== 0;
    this.breaksTies = (hooks & LEAVING_HOOK) !== 0;
    this.weighsCosts = (hooks & COST_AWARE) !== 0;
    this.pivotsToStall = this.stallLimit;
    host.enterStage(phase);
    if (view) view.beginPhase(phase === PHASE_2);
  }

  /** Asks a hook for one of the positions or variables whose `violation` is not zero. −1 if there are none. */
  choose(hook: int, violation: Float64Array): int {
    const { candidates } = this;
    let count = 0;
    for (let k = 0, end = Math.min(violation.length, candidates.length - 1); k < end; k++) {
      candidates[count] = k + 1;
      count += +(violation[k] > 0);
    }
    return count > 0 ? this.ask(hook, count) : -1;
  }

  /** Asks which of the first `ties` positions leaves. */
  breakTie(positions: Int32Array, ties: int, entering: int): int {
    const { view, candidates } = this;
    if (!view) return positions[0];
    for (let k = 0; k < ties; k++) candidates[k] = positions[k] + 1;
    view.setEntering(entering);
    const position = this.ask(LEAVING_HOOK, ties);
    view.setEntering(-1);
    return position;
  }

  private ask(hook: int, count: int): int {
    const { view } = this;
    if (view) view.objective.forget();
    return host.choose(hook, this.candidates, count) - 1;
  }

  /** Counts a pivot that is about to be made. Position −1 stands for a move from bound to bound. */
  countPivot(position: int, entering: int, degenerate: boolean): void {
    if (!this.hasty) {
      host.countPivot(this.phase, degenerate);
      if (this.cleaning) host.countSafeguard(CLEANUP_PIVOT);
    }
    this.pivots++;
    if (position >= 0) this.announce(position, entering);
    this.pivotsLeft--;
    this.setbacksLeft += SETBACKS_PER_PIVOT;
    this.pivotsToStall = degenerate ? this.pivotsToStall - 1 : this.stallLimit;
  }

  /** Tells the rules of a change of basis that is about to be made. */
  announce(position: int, entering: int): void {
    const { view } = this;
    if (!view) return;
    view.objective.forget();
    host.announce(position + 1, entering + 1, view.basicColumn(position));
  }

  countRejection(): void {
    host.countSafeguard(REJECTED_PIVOT);
    host.check();
  }

  /** Counts a pivot that could not be trusted as it stood. */
  countSetback(): void {
    this.setbacksLeft--;
  }

  /** Counts a perturbation, and returns its number. */
  countPerturbation(): int {
    host.countSafeguard(PERTURBED);
    this.setbacksLeft--;
    this.pivotsToStall = this.stallLimit;
    return ++this.perturbations;
  }

  isStalling(): boolean {
    return this.pivotsToStall <= 0;
  }

  isLost(): boolean {
    return this.setbacksLeft < 0 || this.pivotsLeft < 0;
  }
}
