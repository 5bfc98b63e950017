// A change is checked in full, and only then made: to the model as stated, and to the engine's live form of it.
// The live form can be dropped at any time. The next solve makes it again, and starts from the last basis.
import {
  type Constraint,
  type Engine,
  ModelError,
  type Numeric,
  OptionError,
  type Problem,
  type Rational,
  type Result,
  type Variable,
} from "@pivotkit/core";
import { chooseEngine, indexProblem } from "@pivotkit/core/engine";
import { isClassroomMethod } from "@pivotkit/integer/internal";
import type { WarmStart } from "@pivotkit/sparse";
import { LiveProblem } from "@pivotkit/sparse/internal";
import { explain, solve } from "../solve.ts";
import { checkOptions, type SolveOptions } from "../solve-options.ts";
import { isLinearized, LinearizedModel, OUTGROWN } from "./linearized-model.ts";
import { columnPart, indexPart, numberPart, withBounds, withSides } from "./parts.ts";
import type { NewVariable } from "./solver.ts";
import { StatedModel } from "./stated-model.ts";

/** What `createSolver` returns. `Solver` documents its members. */
export class LiveSolver {
  readonly #stated: StatedModel;
  readonly #linearized: LinearizedModel | undefined;
  readonly #defaults: SolveOptions;
  #live: LiveProblem | undefined;
  /** The last result that a solve can start from. */
  #previous: WarmStart | undefined;
  #isSolving = false;

  constructor(problem: Problem, { warmStart, ...defaults }: SolveOptions) {
    const indexed = indexProblem(problem);
    this.#stated = new StatedModel(problem, indexed);
    if (isLinearized(problem)) this.#linearized = new LinearizedModel(this.problem);
    this.#live = new LiveProblem(indexed);
    this.#defaults = defaults;
    this.#previous = warmStart;
  }

  get problem(): Problem {
    return this.#stated.problem;
  }

  setCost(variable: string, cost: Numeric): void {
    const column = this.#stated.columnOf(variable, "setCost");
    const part = numberPart("setCost", cost);
    this.#beginChange()?.setCost(column, part);
    this.#stated.setCost(variable, cost);
  }

  setBounds(variable: string, bounds: Pick<Variable, "lower" | "upper">): void {
    const column = this.#stated.columnOf(variable, "setBounds");
    const changed = withBounds(this.#stated.variableAt(column), bounds);
    const part = indexPart("setBounds", { variables: [changed] });
    this.#beginChange()?.setBounds(column, part);
    this.#stated.setVariable(column, changed);
  }

  setSides(constraint: string, sides: Pick<Constraint, "lower" | "upper" | "equal">): void {
    const row = this.#stated.rowOf(constraint, "setSides");
    const changed = withSides(this.#stated.headingAt(row), sides);
    const { lower, upper, equal } = changed;
    const part = indexPart("setSides", { constraints: [{ terms: [], lower, upper, equal }] });
    this.#beginChange()?.setSides(row, part);
    this.#stated.setHeading(row, changed);
  }

  setCoefficient(constraint: string, variable: string, coefficient: Numeric): void {
    const row = this.#stated.rowOf(constraint, "setCoefficient");
    const column = this.#stated.columnOf(variable, "setCoefficient");
    const part = numberPart("setCoefficient", coefficient);
    this.#beginChange()?.setCoefficient(row, column, part);
    this.#stated.setCoefficient(row, variable, coefficient);
  }

  addConstraint(constraint: Constraint): string {
    const part = indexPart("addConstraint", { constraints: [constraint] });
    const name = constraint.name ?? this.#stated.nextConstraintName();
    if (this.#stated.hasConstraint(name)) refuseRepeat("addConstraint", "constraint", name);
    const columns = part.variableNames.map((variable) =>
      this.#stated.columnOf(variable, "addConstraint.terms"),
    );
    this.#beginChange()?.addConstraint({ ...part, constraintNames: [name] }, columns);
    this.#stated.addConstraint(constraint, name);
    return name;
  }

  removeConstraint(constraint: string): void {
    const row = this.#stated.rowOf(constraint, "removeConstraint");
    this.#beginChange()?.removeConstraint(row);
    this.#stated.removeConstraint(row);
  }

  addVariable(given: NewVariable): void {
    const { variable, entries, part } = columnPart(given);
    const { name } = variable;
    if (this.#stated.hasVariable(name)) refuseRepeat("addVariable", "variable", name);
    const rows = Array.from(entries.keys(), (constraint) =>
      this.#stated.rowOf(constraint, "addVariable.terms"),
    );
    this.#beginChange()?.addVariable(part, rows);
    this.#stated.addVariable(variable);
    if (given.cost !== undefined) this.#stated.setCost(name, given.cost);
    [...entries.values()].forEach((entry, k) => this.#stated.setCoefficient(rows[k], name, entry));
  }

  removeVariable(variable: string): void {
    const column = this.#stated.columnOf(variable, "removeVariable");
    this.#beginChange();
    this.#dropLive();
    this.#stated.removeVariable(column);
  }

  solve(overrides: SolveOptions = {}): Result<Rational | number> {
    checkOptions(overrides);
    if (overrides.data !== undefined) throw new OptionError("A solver takes its data once, in createSolver.");
    const options = { ...this.#defaults };
    for (const [key, value] of Object.entries(overrides))
      if (value !== undefined) Object.assign(options, { [key]: value });
    this.#beginChange();
    this.#isSolving = true;
    try {
      const isLinear = options.relax || !this.#stated.hasIntegers;
      const result =
        isLinear && suitsLive(this.problem, options) ? this.#solveLive(options) : this.#solveAfresh(options);
      if (this.#linearized?.holdsFor(this.problem) === false) result.warnings.push(OUTGROWN);
      if ("basis" in result || "best" in result) this.#previous = { ...result };
      return result;
    } finally {
      this.#isSolving = false;
    }
  }

  #solveLive(options: SolveOptions): Result<Rational | number> {
    const { problem } = this;
    if (options.warmStart !== undefined) this.#live?.release();
    this.#live ??= new LiveProblem(indexProblem(problem));
    const result = this.#live.solve(problem, options, options.warmStart ?? this.#previous);
    return explain(problem, result, options, this.#stated.outline);
  }

  #solveAfresh(options: SolveOptions): Result<Rational | number> {
    const warmStart = options.warmStart ?? (warmEngine(this.problem, options) ? this.#previous : undefined);
    return solve(this.problem, { ...options, warmStart });
  }

  /** The live form, if it is still worth keeping up. */
  #beginChange(): LiveProblem | undefined {
    if (this.#isSolving)
      throw new ModelError("A solver cannot be changed or solved again during its own solve.");
    if (this.#live?.isWorn) this.#dropLive();
    return this.#live;
  }

  #dropLive(): void {
    this.#live?.release();
    this.#live = undefined;
  }
}

/** The engine that a solve with a warm start would run on, if the options allow one. */
function warmEngine(problem: Problem, options: SolveOptions): Engine | undefined {
  try {
    const isCold = options.presolve || isClassroomMethod(options.method);
    return isCold ? undefined : chooseEngine(problem, { warmStart: true, ...options });
  } catch (error) {
    if (error instanceof OptionError) return undefined;
    throw error;
  }
}

/** The live LP is the sparse engine with its own start and rules. */
function suitsLive(problem: Problem, options: SolveOptions): boolean {
  const { start = "dual", rule } = options;
  return (
    start === "dual" && rule === undefined && !options.onProof && warmEngine(problem, options) === "sparse"
  );
}

function refuseRepeat(method: string, kind: string, name: string): never {
  throw new ModelError(`${method}: The model already has a ${kind} ${JSON.stringify(name)}.`);
}
