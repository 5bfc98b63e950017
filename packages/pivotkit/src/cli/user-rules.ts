// Rules from files and packages. Loaded only by a solve that names one.
import { Console } from "node:console";
import type { Rule } from "@pivotkit/core";
import { guardRules, loadRules } from "@pivotkit/lab";

/** Loads the rules of a `--rule` value and runs a solve with them. A time limit also stops one that hangs. */
export async function withUserRules<T>(
  names: string,
  timeLimit: number | undefined,
  solve: (rules: Rule[]) => T,
): Promise<T> {
  // A rule's own console.log must not end up in the JSON.
  globalThis.console = new Console(process.stderr);
  const rules = await loadRules(names);
  return timeLimit === undefined ? solve(rules) : guardRules(rules, timeLimit, solve);
}
