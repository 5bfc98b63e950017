import type { Result } from "../result/result.ts";
import { TableauSolver } from "./solver.ts";
import type { Step } from "./step.ts";
import { traceOf } from "./trace.ts";

/** One solve on the tableau that pauses after each step. */
export class StepwiseSolver extends TableauSolver {
  /** Solves by the rules, but only as far as the steps are read. Returns the result. */
  *steps(): Generator<Step, Result, void> {
    const steps = traceOf(this.walk, this.model);
    let open;
    do {
      open = this.advance();
      yield* steps.splice(0);
    } while (open);
    return this.result();
  }
}
