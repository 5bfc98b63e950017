// The models of javascript-lp-solver and YALPS. Both list each variable's attributes; a constraint limits the
// total of one attribute, and the objective is another.
import type { Numeric } from "@pivotkit/core";
import { compare, type ExactNumber } from "../exact-number.ts";
import {
  newVariable,
  type ParsedConstraint,
  type ParsedProblem,
  type ParsedTerm,
  type ParsedVariable,
} from "../parsed-problem.ts";
import { quote, Source } from "../reading/source.ts";
import { warnOfForeignKeys } from "./foreign-keys.ts";
import { soften, type Softness, softnessOf } from "./soft-constraints.ts";
import { exact, fail, keyOf, type Path } from "./values.ts";

/** An object by key, or its entries as a `Map` or an array of pairs. */
type Keyed<Value> = Readonly<Record<string, Value>> | Iterable<readonly [string | number, Value]>;

/** `true` for every variable, a list of names, or `{ name: 1 }`. */
type Selection = boolean | Iterable<string | number> | Readonly<Record<string, boolean | number | undefined>>;

/** A model of javascript-lp-solver or of YALPS, as those libraries take it. */
export interface AttributeModel {
  /** For each variable, how much of each attribute one unit has. */
  variables: Keyed<Keyed<Numeric | undefined>>;
  /** For each attribute, the limits on its total. In javascript-lp-solver a weight or a priority makes them soft. */
  constraints: Keyed<{
    min?: Numeric;
    max?: Numeric;
    equal?: Numeric;
    weight?: Numeric;
    priority?: number | string;
  }>;
  /** javascript-lp-solver: the attribute to optimise. */
  optimize?: string | Readonly<Record<string, string>>;
  /** javascript-lp-solver: `min`, the default, or `max`. */
  opType?: string;
  /** javascript-lp-solver: the integer variables. */
  ints?: Selection;
  /** javascript-lp-solver: the variables that may be negative. */
  unrestricted?: Selection;
  /** YALPS: the attribute to optimise. */
  objective?: string | number;
  /** YALPS: `maximize`, the default, or `minimize`. */
  direction?: string;
  /** YALPS: the integer variables. */
  integers?: Selection;
  /** The variables that are 0 or 1. */
  binaries?: Selection;
}

const SHARED_KEYS = ["variables", "constraints", "binaries", "name"];
const YALPS_KEYS = [...SHARED_KEYS, "objective", "direction", "integers"];
const LP_SOLVER_KEYS = [...SHARED_KEYS, "optimize", "opType", "ints", "unrestricted"];
/** These steer javascript-lp-solver's search, and do not change the model. */
const SETTINGS = ["options", "timeout", "tolerance", "external"];

const LIMIT_KEYS = ["min", "max", "equal", "weight", "priority"];

const EMPTY_NAME = "A name must not be empty.";

export function isAttributeModel(model: Record<string, unknown>): boolean {
  const { variables, objective } = model;
  if ("optimize" in model || "opType" in model || "direction" in model || typeof objective === "string")
    return true;
  if (objective !== undefined || typeof variables !== "object" || variables === null) return false;
  return Array.isArray(variables) ? Array.isArray(variables[0]) : !Array.isArray(model.constraints);
}

export function readAttributeModel(model: Record<string, unknown>): ParsedProblem {
  const notes = new Source("");
  const isYalps = isYalpsModel(model);
  const keys = isYalps ? YALPS_KEYS : LP_SOLVER_KEYS;
  // With no objective, a misspelt key may be either library's.
  const isUnmarked = isYalps && !("objective" in model);
  warnOfForeignKeys(model, [...keys, ...SETTINGS, ...(isUnmarked ? ["optimize", "opType"] : [])], notes);
  const { sense, attribute } = goal(model, isYalps);
  const { rows, soft } = readLimits(model.constraints, notes);
  const costs: ParsedTerm[] = [];
  const variables = readVariables(model.variables, rows, attribute, costs);
  if (attribute !== undefined && costs.length === 0) {
    const isVariable = "optimize" in model && variables.some(({ name }) => name === attribute);
    if (isVariable) costs.push([attribute, 1]);
    else
      notes.warn(
        "objective",
        undefined,
        `No variable has the attribute ${quote(attribute)}, so the objective is 0.`,
      );
  }
  const constraints = [...rows.values()];
  for (const { name, terms } of constraints) {
    if (terms.length > 0) continue;
    notes.warn(
      "constraint",
      undefined,
      `No variable has the attribute ${quote(name)}, so its constraint limits nothing but 0.`,
    );
  }
  applyKinds(Object.fromEntries(keys.map((key) => [key, model[key]])), variables, notes);
  const problem: ParsedProblem = { constraints, variables, warnings: [] };
  if (typeof model.name === "string" && model.name !== "") problem.name = model.name;
  if (attribute !== undefined) {
    problem.objective = { sense, terms: costs.filter((term) => term[1] !== 0), constant: 0 };
    if (attribute !== "") problem.objective.name = attribute;
  }
  if (soft.size > 0) {
    if (isYalps && !isUnmarked)
      fail(
        "constraints",
        "YALPS has no soft constraints. Remove weight and priority, or name the objective by optimize.",
      );
    soften(problem, soft, notes);
  }
  problem.warnings = notes.finish();
  return problem;
}

/** Adds each variable's terms to the rows of its attributes, and to `costs`. */
function readVariables(
  given: unknown,
  rows: ReadonlyMap<string, ParsedConstraint>,
  objective: string | undefined,
  costs: ParsedTerm[],
): ParsedVariable[] {
  const variables: ParsedVariable[] = [];
  const names = new Set<string>();
  forEachEntry(given, ["variables"], (name, attributes) => {
    if (name === "") fail("variables", EMPTY_NAME);
    if (names.add(name).size === variables.length) fail("variables", `${quote(name)} is listed twice.`);
    variables.push(newVariable(name));
    const path = ["variables", name];
    forEachEntry(attributes, path, (key, value) => {
      const row = rows.get(key);
      if (value === undefined || (!row && key !== objective)) return;
      const amount = exact(value, path, key);
      if (row) setTerm(row.terms, name, amount);
      if (key === objective) setTerm(costs, name, amount);
    });
  });
  return variables;
}

/** Where a variable lists an attribute twice, the later amount counts. */
function setTerm(terms: ParsedTerm[], name: string, amount: ExactNumber): void {
  if (terms.length > 0 && terms[terms.length - 1][0] === name) terms.pop();
  terms.push([name, amount]);
}

function isYalpsModel(model: Record<string, unknown>): boolean {
  const has = (...keys: string[]): boolean => keys.some((key) => key in model);
  return !has("optimize", "opType") && (has("objective", "direction") || !has("ints", "unrestricted"));
}

function goal(
  model: Record<string, unknown>,
  isYalps: boolean,
): { sense: "min" | "max"; attribute: string | undefined } {
  let attribute = isYalps ? model.objective : model.optimize;
  let word = isYalps ? (model.direction ?? "maximize") : (model.opType ?? "min");
  if (typeof attribute === "object" && attribute !== null) {
    const goals = Object.entries(attribute);
    if (goals.length !== 1)
      fail(
        "optimize",
        "A model with several objectives has no one optimum. Optimise one and limit the others, or weigh them in one attribute.",
      );
    [[attribute, word]] = goals;
  }
  const words = isYalps ? ["minimize", "maximize"] : ["min", "max"];
  if (!words.includes(word as string))
    fail(isYalps ? "direction" : "opType", `Expected "${words.join('" or "')}".`);
  const isAbsent = attribute === undefined || attribute === null;
  return {
    sense: word === words[0] ? "min" : "max",
    attribute: isAbsent ? undefined : keyOf(attribute, "objective"),
  };
}

/** YALPS may list an attribute twice, and then both limits apply. */
function readLimits(
  constraints: unknown,
  notes: Source,
): { rows: Map<string, ParsedConstraint>; soft: Map<ParsedConstraint, Softness> } {
  const rows = new Map<string, ParsedConstraint>();
  const soft = new Map<ParsedConstraint, Softness>();
  forEachEntry(constraints, ["constraints"], (name, limits) => {
    if (name === "") fail("constraints", EMPTY_NAME);
    const path = ["constraints", name];
    const row = rows.get(name) ?? { name, terms: [], lower: null, upper: null };
    rows.set(name, row);
    const fields = readFields(limits, path, notes);
    const { min, max, equal } = fields;
    const softness = softnessOf(fields, path);
    if (softness) soft.set(row, softness);
    const limit = (key: string, value: unknown, absent: number): ExactNumber | null => {
      if (equal !== undefined) return exact(equal, path, "equal");
      return value === undefined || value === absent ? null : exact(value, path, key);
    };
    row.lower = tighter(row.lower, limit("min", min, -Infinity), 1);
    row.upper = tighter(row.upper, limit("max", max, Infinity), -1);
  });
  return { rows, soft };
}

function readFields(limits: unknown, path: Path, notes: Source): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  forEachEntry(limits, path, (key, value) => {
    if (value === undefined || value === null) return;
    if (LIMIT_KEYS.includes(key)) fields[key] = value;
    else if (typeof value === "number") {
      const message = `${path.join(".")}: The key ${quote(key)} is unknown, and is ignored.`;
      notes.warn("limit", undefined, message, "A limit is min, max or equal.");
    } else warnOfForeignKeys({ [key]: value }, LIMIT_KEYS, notes, `${path.join(".")}: `);
  });
  return fields;
}

function tighter(a: ExactNumber | null, b: ExactNumber | null, inwards: 1 | -1): ExactNumber | null {
  return a === null || (b !== null && inwards * compare(b, a) > 0) ? b : a;
}

function applyKinds(
  model: Record<string, unknown>,
  variables: readonly ParsedVariable[],
  notes: Source,
): void {
  const selected = (key: string): readonly ParsedVariable[] => {
    const selection = model[key] ?? false;
    if (typeof selection === "boolean") return selection ? variables : [];
    if (typeof selection !== "object") fail(key, "Expected a list of variables.");
    const names =
      Symbol.iterator in selection
        ? Array.from(selection as Iterable<unknown>, (name) => keyOf(name, key))
        : Object.entries(selection).flatMap(([name, flag]) => (flag ? [name] : []));
    const unmatched = new Set(names);
    const chosen = variables.filter(({ name }) => unmatched.delete(name));
    for (const name of unmatched)
      notes.warn(key, undefined, `${key}: ${quote(name)} is not a variable, and is ignored.`);
    return chosen;
  };
  for (const variable of selected("unrestricted")) variable.lower = null;
  for (const variable of [...selected("ints"), ...selected("integers")]) variable.integer = true;
  for (const variable of selected("binaries")) Object.assign(variable, { upper: 1, integer: true });
}

function forEachEntry(keyed: unknown, path: Path, visit: (key: string, value: unknown) => void): void {
  if (typeof keyed !== "object" || keyed === null) fail(path, "Expected an object.");
  if (!(Symbol.iterator in keyed)) {
    for (const key in keyed) {
      if (Object.prototype.hasOwnProperty.call(keyed, key)) visit(key, keyed[key as keyof object]);
    }
    return;
  }
  for (const pair of keyed as Iterable<unknown>) {
    if (!Array.isArray(pair) || pair.length !== 2) fail(path, "Expected an object, or [name, value] pairs.");
    visit(keyOf(pair[0], path), pair[1]);
  }
}
