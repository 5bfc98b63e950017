import type { ParsedProblem } from "../parsed-problem.ts";
import { JSON_VERSION } from "./read.ts";

/** The JSON form, with a line for each constraint and variable. */
export function writeJson({ name, objective, constraints, variables, families }: ParsedProblem): string[] {
  const list = (items: readonly object[]): string =>
    items.length === 0 ? "[]" : `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
  const members = [
    `"version": ${JSON_VERSION}`,
    name && `"name": ${JSON.stringify(name)}`,
    objective && `"objective": ${JSON.stringify(objective)}`,
    `"constraints": ${list(constraints)}`,
    `"variables": ${list(variables)}`,
    families && `"families": ${list(families)}`,
  ];
  return ["{", `  ${members.filter(Boolean).join(",\n  ")}`, "}"];
}
