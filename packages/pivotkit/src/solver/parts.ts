// Checks a change by making it a small problem of its own, a part, and indexing that. So a change takes just what
// a model does, and is refused in the same words.
import {
  type Constraint,
  ModelError,
  type Numeric,
  type Problem,
  type Terms,
  type Variable,
} from "@pivotkit/core";
import { type IndexedProblem, indexProblem } from "@pivotkit/core/engine";
import type { NewVariable } from "./solver.ts";
import type { Heading } from "./stated-model.ts";
import { sumsByName } from "./term-list.ts";

/** Where `indexProblem` places a fault of a part. */
const PATH_IN_PART = /^(?:(?:variables|constraints)\[0\]|objective)/;

/** @throws ModelError that names the method, if the part is malformed. */
export function indexPart(method: string, part: Problem): IndexedProblem {
  try {
    return indexProblem(part);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError(error.message.replace(PATH_IN_PART, method));
  }
}

/** A part with one number, which is both its cost and its only coefficient. */
export function numberPart(place: string, value: Numeric): IndexedProblem {
  const terms = [["x", value]] as const;
  try {
    return indexProblem({ objective: { sense: "min", terms }, constraints: [{ terms }] });
  } catch (error) {
    throw new ModelError((error as Error).message.replace(/^[^:]*/, place));
  }
}

/** A new variable, split up, and its part, which has a constraint for each of `entries`. */
export function columnPart(given: NewVariable): {
  variable: Variable;
  entries: Map<string, Numeric>;
  part: IndexedProblem;
} {
  const method = "addVariable";
  checkKeys(method, given, NEW_VARIABLE_KEYS);
  const { cost = 0, terms = [] as Terms, ...variable } = given;
  numberPart(`${method}.cost`, cost);
  indexPart(method, { variables: [variable] });
  indexPart(method, { constraints: [{ terms }] });
  const entries = sumsByName(terms);
  const part = indexProblem({
    variables: [variable],
    objective: { sense: "min", terms: [[variable.name, cost]] },
    constraints: Array.from(entries.values(), (entry) => ({ terms: [[variable.name, entry]] })),
  });
  return { variable, entries, part };
}

const NEW_VARIABLE_KEYS = [
  "name",
  "cost",
  "terms",
  "lower",
  "upper",
  "integer",
  "binary",
  "lowerSource",
  "upperSource",
];

/** A bound that changes no longer comes from the model's text. */
export function withBounds(variable: Variable, bounds: Pick<Variable, "lower" | "upper">): Variable {
  checkKeys("setBounds", bounds, ["lower", "upper"]);
  const changed = { ...variable };
  if (bounds.lower !== undefined) {
    changed.lower = bounds.lower;
    delete changed.lowerSource;
  }
  if (bounds.upper !== undefined) {
    changed.upper = bounds.upper;
    delete changed.upperSource;
  }
  return changed;
}

export function withSides(heading: Heading, sides: Pick<Constraint, "lower" | "upper" | "equal">): Heading {
  checkKeys("setSides", sides, ["lower", "upper", "equal"]);
  const { equal, lower = equal ?? null, upper = equal ?? null, ...others } = heading;
  if (sides.equal !== undefined) return { ...others, ...sides };
  return {
    ...others,
    lower: sides.lower === undefined ? lower : sides.lower,
    upper: sides.upper === undefined ? upper : sides.upper,
  };
}

/** A misspelt key would otherwise drop a change without a word. */
function checkKeys(method: string, value: object, known: readonly string[]): void {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new ModelError(`${method}: Expected an object.`);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new ModelError(
    `${method}: Unknown key ${JSON.stringify(unknown)}; the keys are ${known.join(", ")}.`,
  );
}
