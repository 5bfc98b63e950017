// The soft constraints of javascript-lp-solver. It optimises the objective as if they were not there, and then
// makes the weighted misses of each priority in turn as small as what came before allows. A problem has one
// objective, so those least misses are found here, exactly, and become its rows.
import { compare, type ExactNumber, fromRational, sign } from "../exact-number.ts";
import { HELPER_PREFIX } from "../linearize/logic.ts";
import {
  newVariable,
  type ParsedConstraint,
  type ParsedProblem,
  type ParsedTerm,
} from "../parsed-problem.ts";
import type { Source } from "../reading/source.ts";
import { solveByTableau } from "../standard-form/solve-by-tableau.ts";
import { Namespace } from "../writing/names.ts";
import { exact, fail, type Path } from "./values.ts";

/** What a miss costs, and when it counts: a lower priority comes first. */
export interface Softness {
  priority: number;
  weight: ExactNumber;
}

const PRIORITIES = ["required", "strong", "medium", "weak"];

/** Of all the tableaux together, which then take a few seconds at most. */
const MAX_CELLS = 25_000;

/** Undefined for a hard constraint. */
export function softnessOf({ priority, weight }: Record<string, unknown>, path: Path): Softness | undefined {
  if (priority === undefined && weight === undefined) return undefined;
  const rank = typeof priority === "string" ? PRIORITIES.indexOf(priority) : (priority ?? 1);
  if (typeof rank !== "number" || !(rank >= 0))
    fail([...path, "priority"], `Expected a number from 0, or one of ${PRIORITIES.join(", ")}.`);
  if (rank === 0) return undefined;
  const cost = exact(weight ?? 1, path, "weight");
  if (sign(cost) < 0) fail([...path, "weight"], "A weight must not be negative.");
  return { priority: rank, weight: cost };
}

/** Lets these constraints of the problem be missed, by as little as may be. */
export function soften(
  problem: ParsedProblem,
  soft: ReadonlyMap<ParsedConstraint, Softness>,
  notes: Source,
): void {
  const names = new Namespace([...problem.variables, ...problem.constraints].map(({ name }) => name));
  const penalties = addMisses(problem, soft, names);
  const { objective, constraints, variables } = problem;
  if (variables.some(({ integer }) => integer))
    fail(
      "constraints",
      "Soft constraints are not supported beside integer variables. Give each miss a variable with a cost.",
    );
  if ((penalties.length + 1) * (constraints.length + penalties.length) * variables.length > MAX_CELLS)
    fail(
      "constraints",
      "The model is too large for soft constraints. Give each miss a variable with a cost.",
    );
  const first = solveByTableau(problem);
  // With no optimum there is nothing for the misses to decide.
  if (first.status !== "optimal") return;
  const reached = fromRational(first.objective);
  const atOptimum = objective ? [{ terms: objective.terms, equal: reached }] : [];
  for (const [priority, terms] of penalties) {
    const least = solveByTableau({
      objective: { sense: "min", terms },
      constraints: [...constraints, ...atOptimum],
      variables,
    });
    if (least.status !== "optimal") fail("constraints", `The misses of priority ${priority} were not found.`);
    const name = names.claim(`${HELPER_PREFIX}priority${priority}`);
    constraints.push({ name, terms, lower: null, upper: fromRational(least.objective), helper: true });
  }
  if (!objective) return;
  const message =
    "Soft constraints only choose among the optima, as in javascript-lp-solver, so they may be missed by any amount.";
  notes.warn("soft", undefined, message, 'To make one hard, set its priority to "required".');
}

/** Adds `wood_under` and `wood_over`, and returns what they cost at each priority, in order. */
function addMisses(
  { variables }: ParsedProblem,
  soft: ReadonlyMap<ParsedConstraint, Softness>,
  names: Namespace,
): [priority: number, penalty: ParsedTerm[]][] {
  const penalties = new Map<number, ParsedTerm[]>();
  for (const [{ name, terms, lower, upper }, { priority, weight }] of soft) {
    if (lower !== null && upper !== null && compare(lower, upper) > 0)
      fail(["constraints", name], "The min of a soft constraint must not be above its max.");
    const penalty = penalties.get(priority) ?? [];
    penalties.set(priority, penalty);
    const addMiss = (side: string, coefficient: number): void => {
      const miss = names.claim(`${name}_${side}`);
      variables.push(newVariable(miss));
      terms.push([miss, coefficient]);
      penalty.push([miss, weight]);
    };
    if (lower !== null) addMiss("under", 1);
    if (upper !== null) addMiss("over", -1);
  }
  return [...penalties].sort(([a], [b]) => a - b);
}
