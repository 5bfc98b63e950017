import { compare } from "../exact-number.ts";
import type { ParsedProblem } from "../parsed-problem.ts";
import { quote } from "../reading/source.ts";
import { Namespace } from "./names.ts";

/** Splits, in place, each range whose lower side exceeds its upper: MPS and lp_solve have no way to say that. */
export function splitCrossedRows(problem: ParsedProblem, warn: (message: string) => void): void {
  let names: Namespace | undefined;
  const { constraints } = problem;
  for (const row of [...constraints]) {
    const { name, terms, lower, upper } = row;
    if (lower === null || upper === null || compare(lower, upper) <= 0) continue;
    names ??= new Namespace(constraints.map((constraint) => constraint.name));
    const second = names.claim(`${name}_upper`);
    constraints.push({ name: second, terms: terms.map((term) => [...term]), lower: null, upper });
    row.upper = null;
    warn(`The sides of ${quote(name)} are crossed, so its upper side is written as ${quote(second)}.`);
  }
}
