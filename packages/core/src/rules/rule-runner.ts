import { RuleError } from "../errors.ts";
import { LimitReached } from "../run/run.ts";
import type { Pivot, PivotView, Rule } from "./rule.ts";

/** The hooks that make a choice. */
export type Hook = "principalRow" | "entering" | "leaving";

/** Calls a list of rules for an engine during one solve. It holds their state and rejects illegal choices. */
export class RuleRunner {
  private readonly owners: Partial<Record<Hook, Rule>> = {};
  private readonly listeners: Rule[];
  private readonly states = new Map<Rule, unknown>();
  private readonly view: PivotView;

  /** Later rules override earlier ones, hook by hook. */
  constructor(rules: readonly Rule[], view: PivotView) {
    this.view = view;
    for (const rule of rules) {
      for (const hook of ["principalRow", "entering", "leaving"] as const) {
        if (rule[hook]) this.owners[hook] = rule;
      }
    }
    const chooses = (rule: Rule): boolean => Boolean(rule.principalRow ?? rule.entering ?? rule.leaving);
    const owners = Object.values(this.owners);
    this.listeners = [...new Set(rules)].filter(
      (rule) => rule.onPivot && (owners.includes(rule) || !chooses(rule)),
    );
  }

  /** The rule that decides a hook, if any does. */
  owner(hook: Hook): Rule | undefined {
    return this.owners[hook];
  }

  /** Asks a hook's owner for one of the candidates, which are in ascending order. */
  choose(hook: Hook, candidates: readonly number[]): number {
    const rule = this.owners[hook] as Rule;
    const state = this.stateOf(rule);
    // The rule gets a copy, so that sorting or emptying it cannot change what is legal.
    const choice = guarded(rule, hook, () => rule[hook]?.(candidates.slice(), this.view, state));
    if (typeof choice === "number" && candidates.includes(choice)) return choice;
    const shown = candidates.slice(0, 10).join(", ") + (candidates.length > 10 ? ", …" : "");
    const returned = describeChoice(choice);
    throw new RuleError(rule.name, `returned ${returned} from ${hook}, which is not a candidate (${shown}).`);
  }

  /** Tells the rules of a pivot, before it is made. */
  announce(pivot: Pivot): void {
    for (const rule of this.listeners) {
      const state = this.stateOf(rule);
      guarded(rule, "onPivot", () => rule.onPivot?.(pivot, this.view, state));
    }
  }

  private stateOf(rule: Rule): unknown {
    if (rule.createState && !this.states.has(rule)) {
      this.states.set(
        rule,
        guarded(rule, "createState", () => rule.createState?.(this.view)),
      );
    }
    return this.states.get(rule);
  }
}

function describeChoice(choice: unknown): string {
  if (typeof choice === "number" || choice === undefined || choice === null) return String(choice);
  if (choice instanceof Promise) return "a promise (a hook cannot be async)";
  return typeof choice === "object" ? "an object" : `a ${typeof choice}`;
}

function guarded<T>(rule: Rule, hook: string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof LimitReached || cause instanceof RuleError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RuleError(rule.name, `threw in ${hook}: ${reason}`, { cause });
  }
}
