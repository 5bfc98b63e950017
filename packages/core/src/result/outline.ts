import type { Problem } from "../problem/problem.ts";
import type { ResultBase } from "./result.ts";

/** What a result needs of its problem in order to be shown as tables, and without the helpers. */
export type Outline = Pick<ResultBase, "families" | "helpers">;

export function outlineOf(problem: Problem): Outline {
  const families = problem.families?.filter(({ kind }) => kind === "variable") ?? [];
  const [variables, constraints] = [helperNames(problem.variables), helperNames(problem.constraints)];
  return {
    ...(families.length > 0 && { families }),
    ...(variables.length + constraints.length > 0 && { helpers: { variables, constraints } }),
  };
}

function helperNames(items: Problem["variables"] | Problem["constraints"]): string[] {
  const names: string[] = [];
  for (const { name, helper } of items ?? []) if (helper && name !== undefined) names.push(name);
  return names;
}
