// One solve by a classroom method: its linear programs, each solved from the last table of its parent, and their steps.
import {
  type Engine,
  type Rational,
  type Rule,
  type Step,
  type Subproblem,
  toRational,
} from "@pivotkit/core";
import { type IndexedProblem, LimitReached, type Run, type TableauForm } from "@pivotkit/core/engine";
import {
  answerOf,
  applyMove,
  basicSolution,
  counted,
  decide,
  dualOrder,
  type Ending,
  entry,
  type Procedure,
  procedureOf,
  removeNegativeRows,
  resolvePivotRules,
  traceOf,
  Walk,
} from "@pivotkit/core/internal";
import type { IntegerOptions } from "../options.ts";
import { type Table, withoutCosts } from "./table.ts";

/** A choice by hand: the subproblem to divide, and the variable to branch on or the basic column to cut from. */
export interface Choice {
  subproblem: number;
  name: string;
}

export interface ClassroomOptions extends IntegerOptions {
  method: Subproblem["method"];
  steps?: boolean | undefined;
  engine?: Engine | "auto" | undefined;
  /** Is asked in place of the rules, with every choice that is open. To stop there, it returns nothing. */
  byHand?: ((open: Choice[]) => Choice | undefined) | undefined;
}

/** A linear program that has been solved, with its last table. */
export interface Solved extends Table {
  readonly record: Subproblem;
  /** Its objective, as a minimum. */
  readonly level: Rational;
  /** The model's variables there. */
  readonly values: readonly Rational[];
}

/** Neither method is sure to end, so unless the user sets a limit there is one on its subproblems. Steps are for reading. */
const MOST_SUBPROBLEMS = {
  "branch-and-bound": { withSteps: 500, without: 10_000 },
  gomory: { withSteps: 100, without: 2000 },
};

/** The tables that are held take about a gigabyte at this many cells. */
const MOST_CELLS = 3e7;

/** A table keeps this many branches or cuts, as a book's does. After that it drops those that no longer bind. */
export const KEPT_ROWS = 6;

export class Lesson {
  readonly model: IndexedProblem;
  readonly run: Run;
  readonly options: ClassroomOptions;
  readonly steps: Step[] = [];
  /** The best integer point so far. */
  best: Solved | undefined;
  /** No integer point has a lower level, if that is known. */
  bound: () => Rational | undefined = () => undefined;
  /** How the relaxation ended. */
  ending: Ending | undefined;
  /** If the relaxation is unbounded, the direction that shows it. */
  ray: ArrayLike<Rational> | undefined;
  /** The columns that break dual ties. They are the same throughout, so no basis can come twice. */
  order: readonly number[] = [];
  readonly #rules: Rule[];
  #count = 0;

  constructor(model: IndexedProblem, run: Run, options: ClassroomOptions) {
    this.model = model;
    this.run = run;
    this.options = options;
    this.#rules = resolvePivotRules(options.rule);
  }

  /** Solves the relaxation. There is nothing to go on from if it is infeasible, or if the rule cycles. */
  solveRoot(form: TableauForm, notes?: Partial<Subproblem>): Solved | undefined {
    const walk = new Walk(form, this.run, this.#rules, this.options.seed ?? 0);
    const record = this.#begin(walk, notes);
    const ending = (this.ending = drive(walk, procedureOf(walk)));
    // The big-m start of a textbook keeps its artificial columns, which are of no more use.
    let table: Table = { form, tableau: applyMove(walk.tableau, { kind: "restore-objective" }) };
    if (ending.kind === "unbounded") {
      const answer = form.answerInModel(answerOf(walk, ending));
      if (answer.status === "unbounded") this.ray = answer.ray;
      table = withoutCosts(table);
    }
    this.order = dualOrder(table.tableau);
    return this.#end(table, ending, record);
  }

  /** Solves a table that has gained a row, by dual pivots. Gives nothing if it is infeasible. */
  solveChild(parent: Solved, table: Table, notes: Partial<Subproblem>): Solved | undefined {
    parent.record.outcome = "divided";
    const walk = this.#walkFrom(table);
    const record = this.#begin(walk, { parent: parent.record.number, ...notes });
    walk.make({ kind: "start" });
    const ending = drive(walk, removeNegativeRows(walk, this.order)) ?? { kind: "optimal" };
    walk.make(ending);
    return this.#end(walk, ending, record);
  }

  /** The level that such a table would reach, for a rule to weigh. It leaves no steps. */
  tryChild(table: Table): number {
    const walk = this.#walkFrom(table);
    return drive(walk, removeNegativeRows(walk, this.order)) ? Infinity : levelOf(walk).valueOf();
  }

  /** Names a rule among those that ran. */
  credit(rule: string): void {
    const { rules } = this.run.stats;
    if (!rules.includes(rule)) rules.push(rule);
  }

  /** A level as the model's own objective. */
  objectiveAt(level: Rational): Rational {
    return this.model.sense === "max" ? toRational(level.neg()) : level;
  }

  /** @throws LimitReached if the method has gone on too long, or its `held` tables like this one are too many. */
  checkGrowth({ tableau: { rows } }: Table, held: number): void {
    const { method, steps, maxPivots, timeLimit } = this.options;
    if ((steps ? this.#count : held) * rows.length * rows[0].cells.length > MOST_CELLS) {
      throw new LimitReached(
        "memory",
        "The tables have outgrown the memory. The method branch-and-cut needs far less.",
      );
    }
    const most = MOST_SUBPROBLEMS[method][steps ? "withSteps" : "without"];
    if (this.#count <= most || (maxPivots ?? timeLimit) !== undefined) return;
    throw new LimitReached(
      "pivots",
      `The method has not ended after ${counted(most, method === "gomory" ? "cut" : "node")}, and may never. ` +
        "To go further, set --max-pivots (in the library, maxPivots), or use branch-and-cut.",
    );
  }

  #walkFrom({ form, tableau }: Table): Walk {
    const { rules } = this.run.stats;
    const walk = new Walk(
      { ...form, negatedRows: [] },
      this.run,
      this.#rules,
      this.options.seed ?? 0,
      tableau,
    );
    this.run.stats.rules = rules;
    return walk;
  }

  /** Numbers a subproblem, and from here on collects the steps of its walk. */
  #begin(walk: Walk, notes: Partial<Subproblem> | undefined): Subproblem {
    const subproblem: Subproblem = {
      method: this.options.method,
      number: ++this.#count,
      ...notes,
      fractional: [],
      outcome: "open",
    };
    const { search } = this.run.stats;
    if (search && notes?.cut) search.cuts++;
    else if (search) search.nodes++;
    if (!this.options.steps) return subproblem;
    const made = traceOf(walk, this.model);
    const trace = walk.onMove;
    walk.onMove = (move) => {
      trace?.(move);
      const isEdge = ["start", "optimal", "infeasible", "unbounded"].includes(move.kind);
      this.steps.push(Object.assign(made.pop() as Step, isEdge && { subproblem }));
    };
    return subproblem;
  }

  #end({ form, tableau }: Table, { kind }: Ending, record: Subproblem): Solved | undefined {
    if (kind === "infeasible") record.outcome = kind;
    if (kind === "infeasible" || kind === "cycled") return undefined;
    const { variableNames, integers } = this.model;
    const values = Array.from(form.pointInModel(basicSolution(tableau)));
    const level = levelOf({ form, tableau });
    if (this.ray) record.anyPoint = true;
    else record.bound = String(this.objectiveAt(level));
    record.point = Object.fromEntries(variableNames.map((name, j) => [name, String(values[j])]));
    record.fractional = integers.filter((j) => values[j].d !== 1n).map((j) => variableNames[j]);
    return { form, tableau, record, level, values };
  }
}

function levelOf({ tableau }: Table): Rational {
  return toRational(entry(tableau.rows[0], 0).neg());
}

/** Settles every pivot by the rules. */
function drive<End>(walk: Walk, procedure: Procedure<End>): End {
  let next = procedure.next();
  while (!next.done) next = procedure.next(decide(walk, next.value));
  return next.value;
}
