// Short forms of a reader's output, so that a test's expected value fits on a line.
import { ModelError, toRational } from "@pivotkit/core";
import { parse } from "../src/parse.ts";

const sum = (terms) => terms.map(([name, value]) => `${value} ${name}`).join(", ");

/** The objective, each constraint, and each variable that is not simply `≥ 0`, with ` | ` between them. */
export function outline(input, format?) {
  const { objective, constraints, variables } = parse(input, { format });
  const limits = ({ lower, upper }) => `[${lower ?? ""}..${upper ?? ""}]`;
  return [
    objective &&
      `${objective.sense} ${sum(objective.terms)}${objective.constant ? ` + ${objective.constant}` : ""}`,
    ...constraints.map((row) => `${row.name}: ${sum(row.terms)} ${limits(row)}`),
    ...variables
      .filter(({ lower, upper, integer }) => lower !== 0 || upper !== null || integer)
      .map((variable) => `${variable.integer ? "int " : ""}${variable.name} ${limits(variable)}`),
  ]
    .filter(Boolean)
    .join(" | ");
}

/** The warnings, a line each. */
export function warningsOf(input, format?) {
  return parse(input, { format })
    .warnings.map(({ message, hint }) => `${message} ${hint ?? ""}`)
    .join("\n");
}

/** The error that reading gives. */
export function errorOf(input, format?) {
  try {
    parse(input, { format });
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
  throw new Error("The model was read without an error.");
}

/** All that a problem means, with positions for names, as a value to compare. */
export function meaning({ objective, constraints, variables }) {
  const exact = (value) => (value === null ? null : toRational(value).toString());
  const position = new Map(variables.map(({ name }, j) => [name, j]));
  const entries = (terms) =>
    terms
      .filter(([, value]) => value !== 0)
      .map(([name, value]) => [position.get(name), exact(value)])
      .sort(([a], [b]) => a - b);
  return {
    objective: [objective?.sense ?? "min", entries(objective?.terms ?? []), exact(objective?.constant ?? 0)],
    constraints: constraints.map(({ terms, lower, upper }) => [entries(terms), exact(lower), exact(upper)]),
    variables: variables.map(({ lower, upper, integer }) => [exact(lower), exact(upper), integer]),
  };
}
