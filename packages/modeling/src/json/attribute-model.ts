// The models of javascript-lp-solver and YALPS. Both list each variable's attributes; a constraint limits the
// total of one attribute, and the objective is another.
import { type Constraint, ModelError, type Numeric, toRational } from "@pivotkit/core";
import { compare, type ExactNumber, fromRational } from "../exact-number.ts";
import { normalize } from "../normalize.ts";
import { newVariable, type ParsedProblem, type ParsedVariable } from "../parsed-problem.ts";
import { quote, Source } from "../reading/source.ts";

/** An object by key, or its entries as a `Map` or an array of pairs. */
type Keyed<Value> = Readonly<Record<string, Value>> | Iterable<readonly [string | number, Value]>;

/** `true` for every variable, a list of names, or `{ name: 1 }`. */
type Selection = boolean | Iterable<string | number> | Readonly<Record<string, boolean | number | undefined>>;

/** A model of javascript-lp-solver or of YALPS, as those libraries take it. */
export interface AttributeModel {
  /** For each variable, how much of each attribute one unit has. */
  variables: Keyed<Keyed<Numeric | undefined>>;
  /** For each attribute, the limits on its total. */
  constraints: Keyed<{ min?: Numeric; max?: Numeric; equal?: Numeric }>;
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

export function isAttributeModel(model: Record<string, unknown>): boolean {
  const { variables, objective } = model;
  if ("optimize" in model || "opType" in model || "direction" in model || typeof objective === "string")
    return true;
  if (objective !== undefined || typeof variables !== "object" || variables === null) return false;
  return Array.isArray(variables) ? Array.isArray(variables[0]) : !Array.isArray(model.constraints);
}

export function readAttributeModel(model: Record<string, unknown>): ParsedProblem {
  const notes = new Source("");
  const { sense, attribute } = goal(model);
  const rows = readLimits(model.constraints);
  const costs: [string, Numeric][] = [];
  const variables: ParsedVariable[] = [];
  for (const [name, attributes] of entries(model.variables, "variables")) {
    variables.push(newVariable(name));
    for (const [key, value] of new Map(entries(attributes, `variables.${name}`))) {
      const row = rows.get(key);
      if (value === undefined || (!row && key !== attribute)) continue;
      const amount = exact(value, `variables.${name}.${key}`);
      row?.terms.push([name, amount]);
      if (key === attribute) costs.push([name, amount]);
    }
  }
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
  for (const [name, { terms }] of rows) {
    if (terms.length > 0) continue;
    notes.warn(
      "constraint",
      undefined,
      `No variable has the attribute ${quote(name)}, so its constraint limits nothing but 0.`,
    );
  }
  applyKinds(model, variables);
  const objective = attribute === undefined ? undefined : { sense, terms: costs, name: attribute };
  const problem = normalize({
    name: model.name as string,
    objective,
    constraints: [...rows.values()],
    variables,
  });
  return { ...problem, warnings: notes.finish() };
}

function goal(model: Record<string, unknown>): { sense: "min" | "max"; attribute: string | undefined } {
  const isYalps = !["optimize", "opType", "ints", "unrestricted"].some((key) => key in model);
  const known = isYalps ? YALPS_KEYS : LP_SOLVER_KEYS;
  const stranger = Object.keys(model).find((key) => !known.includes(key) && !SETTINGS.includes(key));
  if (stranger !== undefined)
    fail(stranger, `Unknown key; the keys of this kind of model are ${known.join(", ")}.`);
  let attribute = isYalps ? model.objective : model.optimize;
  let word = isYalps ? (model.direction ?? "maximize") : (model.opType ?? "min");
  if (typeof attribute === "object" && attribute !== null) {
    const goals = Object.entries(attribute);
    if (goals.length !== 1) fail("optimize", "A model with several objectives is not supported.");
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

interface Row extends Constraint {
  terms: [string, Numeric][];
  lower: ExactNumber;
  upper: ExactNumber;
}

/** YALPS may list an attribute twice, and then both limits apply. */
function readLimits(constraints: unknown): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const [name, limits] of entries(constraints, "constraints")) {
    const path = `constraints.${name}`;
    const row = rows.get(name) ?? { name, terms: [], lower: -Infinity, upper: Infinity };
    rows.set(name, row);
    const given = new Map(entries(limits, path).filter(([, value]) => value !== undefined && value !== null));
    for (const [key, value] of given) {
      if (key === "weight" || key === "priority")
        fail(`${path}.${key}`, "Soft constraints are not supported.");
      if (key !== "min" && key !== "max" && key !== "equal")
        fail(`${path}.${key}`, "Expected min, max or equal.");
      if (key !== "equal" && given.has("equal")) continue;
      if (value === (key === "min" ? -Infinity : Infinity) && key !== "equal") continue;
      const limit = exact(value, `${path}.${key}`);
      if (key !== "max" && compare(limit, row.lower) > 0) row.lower = limit;
      if (key !== "min" && compare(limit, row.upper) < 0) row.upper = limit;
    }
  }
  return rows;
}

function applyKinds(model: Record<string, unknown>, variables: readonly ParsedVariable[]): void {
  const selected = (key: string): readonly ParsedVariable[] => {
    const selection = model[key] ?? false;
    if (typeof selection === "boolean") return selection ? variables : [];
    if (typeof selection !== "object") fail(key, "Expected a list of variables.");
    const names =
      Symbol.iterator in selection
        ? Array.from(selection as Iterable<unknown>, (name) => keyOf(name, key))
        : Object.entries(selection).flatMap(([name, flag]) => (flag ? [name] : []));
    const chosen = new Set(names);
    return variables.filter(({ name }) => chosen.has(name));
  };
  for (const variable of selected("unrestricted")) variable.lower = null;
  for (const variable of [...selected("ints"), ...selected("integers")]) variable.integer = true;
  for (const variable of selected("binaries")) Object.assign(variable, { upper: 1, integer: true });
}

function entries(keyed: unknown, path: string): [string, unknown][] {
  if (typeof keyed !== "object" || keyed === null) fail(path, "Expected an object.");
  if (!(Symbol.iterator in keyed)) return Object.entries(keyed);
  return Array.from(keyed as Iterable<unknown>, (pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) fail(path, "Expected an object, or [name, value] pairs.");
    return [keyOf(pair[0], path), pair[1]];
  });
}

function keyOf(key: unknown, path: string): string {
  if (typeof key !== "string" && typeof key !== "number") fail(path, "A name must be a string or a number.");
  return String(key);
}

function exact(value: unknown, path: string): ExactNumber {
  if (Number.isFinite(value)) return value as number;
  try {
    return fromRational(toRational(value as Numeric));
  } catch (error) {
    return fail(path, (error as Error).message);
  }
}

function fail(path: string, cause: string): never {
  throw new ModelError(`${path}: ${cause}`);
}
