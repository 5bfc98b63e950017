// Drives a walk by the rules, to its end.
import { firstFew } from "../errors.ts";
import type { Rational } from "../numbers/rational.ts";
import type { IndexedProblem } from "../problem/indexed-problem.ts";
import type { Problem } from "../problem/problem.ts";
import type { Result } from "../result/result.ts";
import { resolvePivotRules } from "../rules/resolve.ts";
import type { EngineOptions } from "../run/options.ts";
import { admit, runEngine } from "../run/run-engine.ts";
import { LimitReached } from "../result/limit.ts";
import { Run } from "../run/run.ts";
import { answerOf } from "./answer.ts";
import { solveByArtificials } from "./artificial-start.ts";
import { decide } from "./decide.ts";
import { solveByDualSimplex } from "./dual-start.ts";
import type { TableauForm } from "./form.ts";
import type { Decision, Ending, Turn } from "./moves.ts";
import { solveByPrincipalRow } from "./paper.ts";
import type { Step } from "./step.ts";
import { traceOf } from "./trace.ts";
import { type Procedure, Walk } from "./walk.ts";

/** The options of the tableau engine. */
export interface TableauOptions extends EngineOptions {
  /** Add the `steps` to the result. */
  steps?: boolean | undefined;
}

/** A result of the tableau engine. */
export type TableauResult = Result & {
  /** Every step, if they were asked for. A table is worked out only when it is read. */
  steps?: Step[];
};

/** One solve of a problem on the tableau. Call one method, once. */
export class TableauSolver {
  readonly #problem: Problem;
  protected readonly model: IndexedProblem;
  readonly #options: TableauOptions;
  protected readonly walk: Walk;
  readonly #procedure: Procedure<Ending>;
  /** The choice that is open, or what ended the walk. */
  #state: Turn | Ending | LimitReached | undefined;

  /**
   * @throws ModelError if the problem is malformed, or has integer variables and `relax` is not set.
   * @throws OptionError if an option is not valid.
   */
  constructor(
    problem: Problem,
    options: TableauOptions,
    formOf: (model: IndexedProblem, problem: Problem) => TableauForm,
  ) {
    const run = new Run(options, "tableau", "principal-row");
    const rules = resolvePivotRules(options.rule);
    this.#problem = problem;
    this.#options = options;
    this.model = admit(problem, options.relax);
    this.walk = new Walk(formOf(this.model, problem), run, rules, options.seed ?? 0);
    this.#procedure = procedureOf(this.walk);
  }

  /** Solves by the rules. */
  solve(): TableauResult {
    if (!this.#options.steps) return this.result();
    const steps = traceOf(this.walk, this.model);
    while (this.advance());
    return { ...this.result(), steps };
  }

  /** Settles the open choice, by the rules unless a decision is given, and goes on to the next, if any. */
  protected advance(decision?: Decision): Turn | undefined {
    const state = this.#state;
    if (state && !("stage" in state)) return undefined;
    try {
      const next = state
        ? this.#procedure.next(decision ?? decide(this.walk, state))
        : this.#procedure.next();
      this.#state = next.value;
      return next.done ? undefined : next.value;
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.#state = error;
      return undefined;
    }
  }

  protected result(): Result {
    const { walk } = this;
    return runEngine<Rational>(this.#problem, walk.run, { relax: true, exact: true }, () => {
      while (this.advance());
      if (this.#state instanceof LimitReached) throw this.#state;
      warnOfDroppedRows(walk);
      return walk.form.answerInModel(answerOf(walk, this.#state as Ending));
    });
  }
}

export function* procedureOf(walk: Walk): Procedure<Ending> {
  const { start } = walk.run.stats;
  walk.make({ kind: "start" });
  let ending: Ending;
  if (walk.form.procedure) ending = yield* walk.form.procedure(walk);
  else if (start === "principal-row") ending = yield* solveByPrincipalRow(walk);
  else if (start === "dual") ending = yield* solveByDualSimplex(walk);
  else ending = yield* solveByArtificials(walk);
  walk.make(ending);
  return ending;
}

function warnOfDroppedRows({ form, tableau, run }: Walk): void {
  const names = form.standard.constraintNames.filter((_, i) => !tableau.origins.includes(i + 1));
  if (names.length === 0) return;
  run.warnings.push(
    `An equation that follows from the others is redundant, and is dropped with dual 0: ${firstFew(names)}.`,
  );
}
