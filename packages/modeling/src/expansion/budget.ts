// What an expansion may use. A loop says what it is about to need, so that it is refused before it starts.
import { allowWork } from "../exact-number.ts";
import { MAX_ELEMENTS, MAX_STEPS, MAX_TERMS, WORK_PER_STEP } from "../reading/limits.ts";
import type { Span } from "../reading/source.ts";
import { PlacedFault } from "./scope.ts";

/** Ends the whole expansion, since every later statement would pass the limit too. */
export class PastLimit extends PlacedFault {}

class Allowance {
  left: number;
  private readonly limit: number;
  private readonly unit: string;

  constructor(limit: number, unit: string) {
    this.left = this.limit = limit;
    this.unit = unit;
  }

  /** @throws PastLimit unless this much is left. */
  expect(amount: number, span: Span): void {
    if (amount <= this.left) return;
    const message = `This takes the model past the limit of ${this.limit.toLocaleString("en")} ${this.unit}.`;
    throw new PastLimit(span, message, "Use smaller sets, or a set of only the tuples that matter.");
  }

  /** As `expect`, for the whole of a loop that may have spent a part of it already. */
  foresee(amount: number, span: Span): void {
    if (amount > this.limit) this.expect(amount, span);
  }

  spend(amount: number, span: Span): void {
    this.expect(amount, span);
    this.left -= amount;
  }
}

export class Budget {
  readonly steps: Allowance = new Allowance(MAX_STEPS, "steps through its sets");
  readonly variables: Allowance = new Allowance(MAX_ELEMENTS, "variables");
  readonly constraints: Allowance = new Allowance(MAX_ELEMENTS, "constraints");
  readonly members: Allowance = new Allowance(MAX_TERMS, "members and values that are worked out");
  readonly terms: Allowance = new Allowance(MAX_TERMS, "terms");

  /** Pays for steps of a loop, each of which may do the arithmetic of a written term. */
  step(count: number, span: Span): void {
    this.steps.spend(count, span);
    allowWork(count * WORK_PER_STEP);
  }
}
