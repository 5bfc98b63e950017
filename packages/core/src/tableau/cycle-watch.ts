// Tells when a rule is going round for ever. A table can only come again during a stall, so only the pivots
// of the current stall are kept.
//
// One return to a table proves a cycle only if the rule's choice depends on the table alone. A rule that
// counts, remembers or draws random numbers may leave by another way next time. It is called cyclic only
// when a long stall has settled into the same round, again and again.
import { builtInRules } from "../rules/catalogue.ts";
import type { Pivot, Rule } from "../rules/rule.ts";

/** How long a stall must be before its rounds are compared. */
const PATIENCE = {
  /** A user's rule that shows no memory, but could have some in a closure. */
  unknown: 128,
  /** A rule with state, or one that has read `random` or `stalledPivots`. */
  remembering: 2048,
  /** A rule that says it terminates, such as one that falls back on Bland's rule after a stall. */
  promising: 262_144,
};

/** The later half of the stall must be one round, made at least this many times. */
const MIN_ROUNDS = 4;

export class CycleWatch {
  readonly #stall: Pivot[] = [];
  /** For each basis of the stall, in row order, the number of pivots before it was left. */
  readonly #visits = new Map<string, number>();
  #patience = 0;

  /** Takes the rules that own the `entering` and `leaving` hooks. */
  constructor(entering: Rule, leaving: Rule) {
    if (![entering, leaving].every((rule) => builtInRules.includes(rule))) this.#patience = PATIENCE.unknown;
    if ([entering, leaving].some((rule) => rule.createState ?? rule.onPivot)) this.noteMemory();
    if (entering === leaving && entering.terminates) this.#patience = PATIENCE.promising;
  }

  get stalledPivots(): number {
    return this.#stall.length;
  }

  /** A rule has used something other than the table. */
  noteMemory(): void {
    this.#patience = Math.max(this.#patience, PATIENCE.remembering);
  }

  /** A person is choosing, and may go round as often as they like. */
  disable(): void {
    this.#patience = Infinity;
  }

  /** The objective has moved, or another phase begins. */
  reset(): void {
    this.#stall.length = 0;
    this.#visits.clear();
  }

  /** Notes a degenerate pivot, and the basis that it leaves. */
  record(pivot: Pivot, basis: readonly number[]): void {
    if (this.#patience === 0) this.#visits.set(basis.join(), this.#stall.length);
    this.#stall.push(pivot);
  }

  /** The pivots of one round, if the rule is cycling. */
  findCycle(basis: readonly number[]): Pivot[] | undefined {
    const stall = this.#stall;
    const patience = this.#patience;
    if (stall.length === 0) return undefined;
    if (patience > 0) return stall.length % patience === 0 ? this.#settledRound() : undefined;
    const visit = this.#visits.get(basis.join());
    return visit === undefined ? undefined : stall.slice(visit);
  }

  #settledRound(): Pivot[] | undefined {
    const recent = this.#stall.slice(this.#stall.length / 2);
    for (let length = 1; length * MIN_ROUNDS <= recent.length; length++) {
      let k = length;
      while (k < recent.length && isSame(recent[k], recent[k - length])) k++;
      if (k === recent.length) return recent.slice(-length);
    }
    return undefined;
  }
}

function isSame(a: Pivot, b: Pivot): boolean {
  return a.row === b.row && a.column === b.column;
}
