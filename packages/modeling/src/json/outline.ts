// What the JSON form keeps beyond the numbers, so that a report on it still has its tables and hides its helpers.
import type { Family, Problem } from "@pivotkit/core";
import type { ParsedProblem } from "../parsed-problem.ts";
import { fail } from "./values.ts";

/** Gives the normal form of a problem the original's families, and its marks of helpers and big Ms. */
export function withOutline(
  normal: ParsedProblem,
  { families, variables, constraints }: Problem,
): ParsedProblem {
  constraints?.forEach(({ helper, bigM }, i) =>
    Object.assign(normal.constraints[i], helper && { helper }, bigM && { bigM }),
  );
  const helpers = new Set(variables?.flatMap(({ name, helper }) => (helper ? [name] : [])));
  for (const variable of normal.variables) if (helpers.has(variable.name)) variable.helper = true;
  if (families === undefined) return normal;
  if (!Array.isArray(families) || !families.every(isFamily))
    fail("families", "Expected a list of { name, kind, subscripts, members }.");
  return { ...normal, families };
}

function isFamily(value: unknown): boolean {
  const { name, kind, subscripts, members }: Partial<Record<keyof Family, unknown>> = Object(value);
  return (
    typeof name === "string" &&
    (kind === "variable" || kind === "constraint") &&
    Array.isArray(subscripts) &&
    Array.isArray(members) &&
    members.length % subscripts.length === 0 &&
    subscripts.every((heading) => typeof heading === "string") &&
    members.every((member) => typeof member === "string" || typeof member === "number")
  );
}
