// Checks a Problem and numbers its variables and constraints: the form that engines and writers start from.
import { ModelError } from "../errors.ts";
import { type Numeric, toRational } from "../numbers/numeric.ts";
import { rational } from "../numbers/rational.ts";
import { constraintNames } from "./constraint-names.ts";
import { exactAt, type ExactList, listOf, setExact } from "./exact-list.ts";
import type { Positions } from "./name-table.ts";
import type { Constraint, Objective, Problem, Terms, Variable } from "./problem.ts";

/** A checked {@link Problem} with positions for names, counted from 0, and its matrix stored by row. */
export interface IndexedProblem {
  /** The direction; `min` if the problem has no objective. */
  sense: "min" | "max";
  /** The name of each variable. */
  variableNames: string[];
  /** The name of each constraint. */
  constraintNames: string[];
  /** The objective's constant, as a list of one. */
  constant: ExactList;
  /** The cost of each variable, in the problem's own sense. */
  cost: ExactList;
  /** The lower bound of each variable. */
  lower: ExactList;
  /** The upper bound of each variable. */
  upper: ExactList;
  /** The positions of the integer variables. */
  integers: number[];
  /** The lower side of each constraint. */
  rowLower: ExactList;
  /** The upper side of each constraint. */
  rowUpper: ExactList;
  /** Constraint `i` owns the entries from `rowStart[i]` up to `rowStart[i + 1]`. */
  rowStart: number[];
  /** The variable of each entry. No variable comes twice in a constraint. */
  entryColumn: number[];
  /** The coefficient of each entry, which may be zero. */
  entries: ExactList;
}

/**
 * Checks a problem and numbers its variables and constraints.
 * @param positions An empty table for the names of the variables.
 * @param check Called now and then on a large problem. It may throw to interrupt.
 * @throws ModelError with the path of the first value at fault.
 */
export function indexProblem(
  problem: Problem,
  positions: Positions = new Map(),
  check?: () => void,
): IndexedProblem {
  checkKeys(problem, PROBLEM_KEYS, "The problem", -1);
  const { variables = [], objective, constraints = [] } = problem;
  if (!Array.isArray(variables)) fail("variables", "Expected an array.");
  if (!Array.isArray(constraints)) fail("constraints", "Expected an array.");
  // Terms that come as pairs can be counted in advance, which spares growing the matrix.
  let pairs = 0;
  for (let i = 0; i < constraints.length; i++) {
    const terms = constraints[i]?.terms;
    if (Array.isArray(terms)) pairs += terms.length;
  }
  const indexer = new Indexer(pairs, positions, check);
  for (let j = 0; j < variables.length; j++) indexer.declare(variables[j], j);
  if (objective !== undefined) indexer.setObjective(objective);
  for (let i = 0; i < constraints.length; i++) indexer.addConstraint(constraints[i], i);
  return indexer.finish(constraintNames(constraints));
}

const PROBLEM_KEYS = ["objective", "constraints", "variables", "name", "warnings", "families"];
const OBJECTIVE_KEYS = ["sense", "terms", "constant", "name"];
const CONSTRAINT_KEYS = ["name", "terms", "upper", "lower", "equal", "source", "helper", "bigM"];
const VARIABLE_KEYS = ["name", "lower", "upper", "integer", "binary", "lowerSource", "upperSource", "helper"];

/** Stands for the objective where a constraint's position is expected. */
const OBJECTIVE = -1;

/** Variables, constraints and terms between two checks: about a millisecond of work. */
const CHECK_INTERVAL = 4096;

class Indexer {
  readonly #indexed: IndexedProblem;
  readonly #positions: Positions;
  /** For each variable, its latest entry; a repeat within a constraint is added to it. */
  readonly #lastEntry: number[] = [];
  readonly #check: (() => void) | undefined;
  #untilCheck = CHECK_INTERVAL;
  #entryCount = 0;
  #constraintNames: Set<string> | undefined;
  /** The last term's variable, and the step that led to it. Terms mostly step evenly, which spares a look-up. */
  #column = -1;
  #step = 1;

  /** @param pairs How many entries to make room for. */
  constructor(pairs: number, positions: Positions, check: (() => void) | undefined) {
    this.#check = check;
    this.#positions = positions;
    this.#indexed = {
      sense: "min",
      variableNames: [],
      constraintNames: [],
      constant: listOf([0]),
      cost: listOf([]),
      lower: listOf([]),
      upper: listOf([]),
      integers: [],
      rowLower: listOf([]),
      rowUpper: listOf([]),
      rowStart: [0],
      entryColumn: new Array<number>(pairs),
      entries: listOf(new Array<number>(pairs)),
    };
  }

  finish(names: string[]): IndexedProblem {
    const indexed = this.#indexed;
    indexed.constraintNames = names;
    // Repeated terms leave room over.
    if (indexed.entryColumn.length > this.#entryCount)
      indexed.entryColumn.length = indexed.entries.doubles.length = this.#entryCount;
    return indexed;
  }

  declare(variable: Variable, j: number): void {
    this.#countWork();
    checkKeys(variable, VARIABLE_KEYS, "variables", j);
    const { name, lower = 0, upper, integer = false, binary = false } = variable;
    if (!isName(name)) fail(`variables[${j}].name`, "Expected a string that is not empty.");
    if (typeof integer !== "boolean") fail(`variables[${j}].integer`, "Expected true or false.");
    if (typeof binary !== "boolean") fail(`variables[${j}].binary`, "Expected true or false.");
    this.#addVariable(name);
    if (this.#positions.size <= j) fail(`variables[${j}]`, `${JSON.stringify(name)} is listed twice.`);
    setSide(this.#indexed.lower, j, lower, -Infinity, "variables", "lower");
    setSide(this.#indexed.upper, j, upper, Infinity, "variables", "upper");
    if (binary) narrowToUnit(this.#indexed, j);
    if (integer || binary) this.#indexed.integers.push(j);
  }

  setObjective(objective: Objective): void {
    checkKeys(objective, OBJECTIVE_KEYS, "objective", -1);
    const { sense, terms, constant = 0 } = objective;
    if (sense !== "min" && sense !== "max") fail("objective.sense", 'Expected "min" or "max".');
    this.#indexed.sense = sense;
    if (constant !== 0) addExact(this.#indexed.constant, 0, constant, "objective.constant");
    this.#addTerms(terms, OBJECTIVE);
  }

  addConstraint(constraint: Constraint, i: number): void {
    this.#countWork();
    checkKeys(constraint, CONSTRAINT_KEYS, "constraints", i);
    const { name, terms, lower, upper, equal } = constraint;
    const { rowLower, rowUpper, rowStart } = this.#indexed;
    if (name !== undefined) this.#claimName(name, i);
    if (equal === undefined) {
      setSide(rowLower, i, lower, -Infinity, "constraints", "lower");
      setSide(rowUpper, i, upper, Infinity, "constraints", "upper");
    } else {
      if (lower !== undefined || upper !== undefined) {
        fail(`constraints[${i}]`, "Give either equal, or lower and upper.");
      }
      setNumber(rowLower, i, equal, "constraints", "equal");
      setNumber(rowUpper, i, equal, "constraints", "equal");
    }
    this.#addTerms(terms, i);
    rowStart.push(this.#entryCount);
  }

  #countWork(): void {
    if (--this.#untilCheck > 0) return;
    this.#untilCheck = CHECK_INTERVAL;
    this.#check?.();
  }

  #claimName(name: string, i: number): void {
    if (!isName(name)) fail(`constraints[${i}].name`, "Expected a string that is not empty.");
    const names = (this.#constraintNames ??= new Set());
    const before = names.size;
    if (names.add(name).size === before) fail(`constraints[${i}]`, `${JSON.stringify(name)} is used twice.`);
  }

  #addVariable(name: string): number {
    const { variableNames, cost, lower, upper } = this.#indexed;
    this.#positions.set(name, variableNames.length);
    cost.doubles.push(0);
    lower.doubles.push(0);
    upper.doubles.push(Infinity);
    this.#lastEntry.push(-1);
    return variableNames.push(name) - 1;
  }

  #addTerms(terms: Terms, row: number): void {
    this.#column = -1;
    this.#step = 1;
    if (Array.isArray(terms)) {
      for (let k = 0; k < terms.length; k++) {
        const term = terms[k];
        if (!Array.isArray(term) || term.length !== 2) fail(termsPath(row), "Expected [name, number] pairs.");
        this.#addTerm(term[0], term[1], row);
      }
    } else if (typeof terms === "object" && terms !== null && !(Symbol.iterator in terms)) {
      for (const name in terms) this.#addTerm(name, (terms as Record<string, Numeric>)[name], row);
    } else if (terms instanceof Map) {
      for (const [name, value] of terms) this.#addTerm(name, value, row);
    } else {
      fail(termsPath(row), 'Expected { x: 2, y: 3 }, a Map or [["x", 2], ["y", 3]].');
    }
  }

  #addTerm(name: string, value: Numeric, row: number): void {
    this.#countWork();
    const indexed = this.#indexed;
    const lastEntry = this.#lastEntry;
    const expected = this.#column + this.#step;
    const isExpected =
      expected >= 0 && expected < lastEntry.length && indexed.variableNames[expected] === name;
    const column = isExpected ? expected : (this.#positions.get(name) ?? this.#addTermVariable(name, row));
    this.#step = column - this.#column;
    this.#column = column;
    if (row === OBJECTIVE) return addCoefficient(indexed.cost, column, value, row, name);
    if (lastEntry[column] < indexed.rowStart[row]) {
      const entry = (lastEntry[column] = this.#entryCount++);
      indexed.entryColumn[entry] = column;
      indexed.entries.doubles[entry] = 0;
    }
    addCoefficient(indexed.entries, lastEntry[column], value, row, name);
  }

  #addTermVariable(name: string, row: number): number {
    if (!isName(name)) fail(termsPath(row), "A variable's name must be a string that is not empty.");
    return this.#addVariable(name);
  }
}

function narrowToUnit({ lower, upper }: IndexedProblem, j: number): void {
  if (lower.doubles[j] < 0) setExact(lower, j, rational(0n));
  if (upper.doubles[j] === Infinity || exactAt(upper, j).gt(1)) setExact(upper, j, rational(1n));
}

function addCoefficient(list: ExactList, index: number, value: Numeric, row: number, name: string): void {
  if (isDouble(value) && list.doubles[index] === 0) list.doubles[index] = value;
  else addExact(list, index, value, `${termsPath(row)}.${name}`);
}

function setSide(
  list: ExactList,
  index: number,
  value: Numeric | null | undefined,
  absent: number,
  owner: string,
  key: string,
): void {
  if (value === undefined || value === null || value === absent) list.doubles[index] = absent;
  else setNumber(list, index, value, owner, key);
}

function setNumber(list: ExactList, index: number, value: Numeric, owner: string, key: string): void {
  list.doubles[index] = isDouble(value) ? value : 0;
  if (!isDouble(value)) addExact(list, index, value, `${owner}[${index}].${key}`);
}

function addExact(list: ExactList, index: number, value: Numeric, path: string): void {
  try {
    const addend = toRational(value);
    setExact(list, index, list.doubles[index] === 0 ? addend : toRational(exactAt(list, index).add(addend)));
  } catch (error) {
    fail(path, (error as Error).message);
  }
}

/** A misspelt key would otherwise drop a bound without a word. */
function checkKeys(value: object, known: readonly string[], owner: string, index: number): void {
  let fault: string | undefined;
  if (typeof value !== "object" || value === null || Array.isArray(value)) fault = "Expected an object.";
  else {
    for (const key in value) {
      // `includes` would be a call for each key.
      let k = 0;
      while (k < known.length && known[k] !== key) k++;
      if (k === known.length) fault = `Unknown key ${JSON.stringify(key)}; the keys are ${known.join(", ")}.`;
    }
  }
  if (fault) fail(index < 0 ? owner : `${owner}[${index}]`, fault);
}

function isDouble(value: Numeric): value is number {
  return typeof value === "number" && Number.isFinite(value);
}

function isName(name: unknown): boolean {
  return typeof name === "string" && name !== "";
}

function termsPath(row: number): string {
  return row === OBJECTIVE ? "objective.terms" : `constraints[${row}].terms`;
}

function fail(path: string, cause: string): never {
  throw new ModelError(`${path}: ${cause}`);
}
