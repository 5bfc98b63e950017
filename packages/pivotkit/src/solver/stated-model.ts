// A changing model in the user's own names and numbers. It is kept apart from the engine's numbered form, so that
// the verifier checks each answer against what the user said. Every value given to it must be well formed.
import {
  type Constraint,
  ModelError,
  type Numeric,
  type Objective,
  type Problem,
  type Variable,
} from "@pivotkit/core";
import type { IndexedProblem } from "@pivotkit/core/engine";
import { type Outline, outlineOf } from "@pivotkit/core/internal";
import { keptNumber, TermList } from "./term-list.ts";

/** A constraint without its terms. */
export type Heading = Omit<Constraint, "terms"> & { name: string };

interface Row {
  position: number;
  heading: Heading;
  readonly terms: TermList;
}

export class StatedModel {
  readonly #title: Pick<Problem, "name" | "warnings" | "families">;
  readonly #variables: Variable[] = [];
  readonly #columns = new Map<string, number>();
  readonly #rows: Row[] = [];
  readonly #rowsByName = new Map<string, Row>();
  readonly #costs: TermList;
  #objective: Omit<Objective, "terms"> | undefined;
  #integers = 0;
  /** The frozen parts of the last `problem`. A change clears those that it outdates. */
  #frozenVariables: readonly Variable[] | undefined;
  #frozenConstraints: readonly Constraint[] | undefined;
  readonly #frozenRows: Constraint[] = [];
  readonly #outdatedRows = new Set<Row>();
  #problem: Problem | undefined;
  #outline: Outline | undefined;

  /** Copies a problem. Its numbered form gives the names that the problem leaves implicit. */
  constructor(
    { name, warnings, families, objective, variables = [], constraints = [] }: Problem,
    { variableNames, constraintNames }: IndexedProblem,
  ) {
    this.#title = {
      ...(name !== undefined && { name }),
      ...(warnings && { warnings: Object.freeze([...warnings]) }),
      ...(families && { families: Object.freeze([...families]) }),
    };
    const { terms = [], ...goal } = objective ?? ({} as Objective);
    this.#costs = new TermList(terms);
    this.#objective = objective && withKeptNumbers({ ...goal, sense: objective.sense });
    variableNames.forEach((variable, j) => this.addVariable(variables[j] ?? { name: variable }));
    constraints.forEach((constraint, i) => this.addConstraint(constraint, constraintNames[i]));
  }

  /** Frozen throughout. It shares with earlier ones the parts that have not changed. */
  get problem(): Problem {
    if (this.#problem) return this.#problem;
    // This runs at every solve, where `Object.assign` is several times quicker than a leading spread.
    const objective =
      this.#objective && Object.freeze(Object.assign({}, this.#objective, { terms: this.#costs.frozen }));
    const constraints = (this.#frozenConstraints ??= this.#freezeRows());
    const variables = (this.#frozenVariables ??= Object.freeze(this.#variables.slice()));
    const parts = objective ? { objective, constraints, variables } : { constraints, variables };
    return (this.#problem = Object.freeze(Object.assign(parts, this.#title)));
  }

  get outline(): Outline {
    return (this.#outline ??= outlineOf(this.problem));
  }

  get hasIntegers(): boolean {
    return this.#integers > 0;
  }

  hasVariable(name: string): boolean {
    return this.#columns.has(name);
  }

  hasConstraint(name: string): boolean {
    return this.#rowsByName.has(name);
  }

  /** @throws ModelError that names the place, if there is no such variable. */
  columnOf(name: string, place: string): number {
    return this.#columns.get(name) ?? refuseName("variable", name, place);
  }

  /** @throws ModelError that names the place, if there is no such constraint. */
  rowOf(name: string, place: string): number {
    return this.#rowsByName.get(name)?.position ?? refuseName("constraint", name, place);
  }

  variableAt(column: number): Variable {
    return this.#variables[column];
  }

  headingAt(row: number): Heading {
    return this.#rows[row].heading;
  }

  /** The default name of a constraint that is added now. */
  nextConstraintName(): string {
    let number = this.#rows.length + 1;
    while (this.hasConstraint(`c${number}`)) number++;
    return `c${number}`;
  }

  setCost(variable: string, cost: Numeric): void {
    this.#objective ??= { sense: "min" };
    this.#costs.set(variable, cost);
    this.#problem = undefined;
  }

  setVariable(column: number, variable: Variable): void {
    this.#variables[column] = Object.freeze(withKeptNumbers(variable));
    this.#problem = this.#frozenVariables = undefined;
  }

  setHeading(row: number, heading: Heading): void {
    this.#rows[row].heading = withKeptNumbers(heading);
    this.#outdate(row);
  }

  setCoefficient(row: number, variable: string, coefficient: Numeric): void {
    this.#rows[row].terms.set(variable, coefficient);
    this.#outdate(row);
  }

  addConstraint({ terms, ...heading }: Constraint, name: string): void {
    const position = this.#rows.length;
    const row = { position, heading: withKeptNumbers({ ...heading, name }), terms: new TermList(terms) };
    this.#outline = undefined;
    this.#rows.push(row);
    this.#rowsByName.set(name, row);
    this.#outdate(position);
  }

  removeConstraint(row: number): void {
    this.#problem = this.#frozenConstraints = this.#outline = undefined;
    this.#outdatedRows.delete(this.#rows[row]);
    this.#rowsByName.delete(this.#rows[row].heading.name);
    this.#rows.splice(row, 1);
    this.#frozenRows.splice(row, 1);
    for (let i = row; i < this.#rows.length; i++) this.#rows[i].position = i;
  }

  addVariable(variable: Variable): void {
    this.#outline = undefined;
    this.#columns.set(variable.name, this.#variables.length);
    this.setVariable(this.#variables.length, variable);
    if (variable.integer || variable.binary) this.#integers++;
  }

  removeVariable(column: number): void {
    const [{ name, integer, binary }] = this.#variables.splice(column, 1);
    if (integer || binary) this.#integers--;
    this.#columns.delete(name);
    for (let j = column; j < this.#variables.length; j++) this.#columns.set(this.#variables[j].name, j);
    this.#costs.delete(name);
    for (const { position, terms } of this.#rows) if (terms.delete(name)) this.#outdate(position);
    this.#problem = this.#frozenVariables = this.#outline = undefined;
  }

  #freezeRows(): readonly Constraint[] {
    for (const { position, heading, terms } of this.#outdatedRows)
      this.#frozenRows[position] = Object.freeze(Object.assign({}, heading, { terms: terms.frozen }));
    this.#outdatedRows.clear();
    return Object.freeze(this.#frozenRows.slice());
  }

  #outdate(row: number): void {
    this.#outdatedRows.add(this.#rows[row]);
    this.#problem = this.#frozenConstraints = undefined;
  }
}

const NUMBER_KEYS = ["lower", "upper", "equal", "constant"] as const;

/** A copy that later changes to the original, or to a fraction in it, leave alone. */
function withKeptNumbers<T extends object>(original: T): T {
  const copy: T & { [key in (typeof NUMBER_KEYS)[number]]?: Numeric | null } = { ...original };
  for (const key of NUMBER_KEYS) if (key in copy) Object.assign(copy, { [key]: keptNumber(copy[key]) });
  return copy;
}

function refuseName(kind: string, name: unknown, place: string): never {
  const cause =
    typeof name === "string"
      ? `The model has no ${kind} ${JSON.stringify(name)}.`
      : `Expected the name of a ${kind}.`;
  throw new ModelError(`${place}: ${cause}`);
}
