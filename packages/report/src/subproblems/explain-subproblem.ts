// What the integer methods say before and after each of their linear programs.
import { type Step, type Subproblem, toRational } from "@pivotkit/core";
import type { Branch } from "@pivotkit/core/internal";
import { type Inline, nameSpan } from "../document/document.ts";
import { byCount, cellSpan, columnList, listOf, phrase, takes } from "../steps/phrases.ts";

/** `Node 3`, `Cut 2`, or `Relaxation`. */
export function subproblemName({ method, number, cut }: Subproblem): string {
  return method === "branch-and-bound" ? `Node ${number}` : cut ? `Cut ${number - 1}` : "Relaxation";
}

export function branchPhrase({ variable, relation, side }: Branch): Inline {
  return phrase`${nameSpan(variable)} ${relation === "<=" ? "≤" : "≥"} ${cellSpan(side)}`;
}

/** `x = 3 and y = 1/2`. */
export function valuesPhrase(
  { point = {} }: Subproblem,
  names: readonly string[] = Object.keys(point),
): Inline {
  return listOf(names.map((name) => phrase`${nameSpan(name)} = ${cellSpan(point[name])}`));
}

/** What comes before the first table of the relaxation. */
export function relaxationSentences({ method, scaled = [], rounded = [] }: Subproblem): Inline {
  const factors = scaled.map(([name, factor]) => phrase`${nameSpan(name)} by ${cellSpan(factor)}`);
  return [
    `${method === "gomory" ? "First solve" : "Node 1 is"} the relaxation, in which the integer variables may be fractional.`,
    rounded.length > 0
      ? phrase` The bounds of ${listOf(rounded.map(nameSpan))} are rounded inwards to whole numbers.`
      : "",
    scaled.length > 0 ? phrase` So that every slack is whole, multiply ${listOf(factors)}.` : "",
  ];
}

/** How the first table of a later subproblem comes from the last table of its parent. */
export function additionSentences({ columns, rows }: Step, subproblem: Subproblem): Inline {
  const { parent, branch, cut, chosenBy, dropped = [] } = subproblem;
  const drop =
    dropped.length > 0
      ? phrase` The ${byCount(dropped, "row", "rows")} of ${listOf(dropped.map(nameSpan))} no longer ${byCount(dropped, "binds, and is", "bind, and are")} dropped.`
      : "";
  if (cut) {
    const source = cut.basic === undefined ? "the objective" : nameSpan(cut.basic);
    return phrase`For a cut, ${takes(chosenBy)} the row of ${source}, which must be whole and is not.${drop}`;
  }
  if (!branch) return "";
  const { variable, value } = branch;
  const [down, up] = [toRational(value).floor(), toRational(value).ceil()].map((side) => side.toFraction());
  const either = [
    branchPhrase({ ...branch, relation: "<=", side: down }),
    " or ",
    branchPhrase({ ...branch, relation: ">=", side: up }),
  ];
  const split =
    branch.relation === "<="
      ? phrase`Branch on ${nameSpan(variable)} = ${cellSpan(value)} in node ${parent ?? 1}${chosenBy ? `, as ${chosenBy} chooses` : ""}: either ${either}. `
      : "";
  return phrase`${split}Add ${branchPhrase(branch)} to the last table of node ${parent ?? 1}. With the slack ${nameSpan(columns[columns.length - 1])}, and written in the nonbasic variables, it is row ${rows.length - 1}.${drop}`;
}

/** What the step that ends a subproblem says. `usual` is what it would say of a linear program. */
export function endingSentences(ending: Step, subproblem: Subproblem, usual: () => Inline): Inline {
  const isRoot = subproblem.parent === undefined;
  if (ending.kind === "unbounded") {
    return phrase`${columnList(ending, [ending.reason.column])} can rise without end, so the relaxation is unbounded. So is the model, if it has one integer point; to look for one, every cost is now taken as 0. ${verdict(subproblem)}`;
  }
  if (isRoot) return ending.kind === "optimal" ? [usual(), " ", verdict(subproblem)] : usual();
  if (ending.kind !== "infeasible") {
    const { bound } = subproblem;
    const optimal =
      bound === undefined ? "" : phrase`, and so optimal, with the objective ${cellSpan(bound)}`;
    return phrase`The basis is feasible${optimal}. ${verdict(subproblem)}`;
  }
  const { row, value } = ending.reason;
  const conclusion = subproblem.cut
    ? "The cuts leave no point, so the model is infeasible."
    : "The node is infeasible, and is closed.";
  return phrase`${columnList(ending, [ending.basis[row]])} is ${cellSpan(value)}, and no variable can enter to raise it. ${conclusion}`;
}

/** What was known of a subproblem when it had just been solved. */
function verdict(subproblem: Subproblem): Inline {
  const { number, fractional, outcome, beatenBy, closes = [], anyPoint } = subproblem;
  if (beatenBy && beatenBy.number < number)
    return phrase`The node is closed by its bound: ${whyBeaten(subproblem)}.`;
  if (outcome !== "integer") {
    return phrase`But ${valuesPhrase(subproblem, fractional)} ${byCount(fractional, "is", "are")} not whole.`;
  }
  const whole = phrase`The point, ${valuesPhrase(subproblem)}, is whole where it must be`;
  if (anyPoint) return phrase`${whole}, so the model is unbounded.`;
  if (!subproblem.branch) return phrase`${whole}, so it is the answer.`;
  const closed = phrase` It also closes ${byCount(closes, "node", "nodes")} ${listOf(closes.map(String))}, whose ${byCount(closes, "bound allows", "bounds allow")} nothing better.`;
  return phrase`${whole}. It is the best so far, and the node is closed.${closes.length > 0 ? closed : ""}`;
}

export function whyBeaten({ bound, beatenBy }: Subproblem): Inline {
  if (bound === undefined || beatenBy?.objective === undefined)
    return phrase`node ${beatenBy?.number ?? 0} has a point`;
  const rival = phrase`the ${cellSpan(beatenBy.objective)} of node ${beatenBy.number}`;
  return beatenBy.byRounding
    ? phrase`the objective moves in whole steps, so ${cellSpan(bound)} allows nothing better than ${rival}`
    : phrase`${cellSpan(bound)} is no better than ${rival}`;
}
