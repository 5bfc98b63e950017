// What is done with a table and why, in the words of the textbooks.
import type { Step } from "@pivotkit/core";
import { type Inline, nameSpan } from "../../document/document.ts";
import { stepSentences } from "../explain-step.ts";
import { signedCell } from "../m-number.ts";
import { byCount, cellSpan, columnList, listOf, phrase, rowList, takes } from "../phrases.ts";
import type { Setting } from "../setting.ts";
import { pivotSentences } from "./explain-pivot.ts";
import { wordsFor } from "./words.ts";

/** The reason for the `next` step, which is taken from the table of `step`. */
export function textbookSentences(setting: Setting, step: Step, next: Step): Inline {
  const { objective, price, improving, priceSign, table, side, entry, limiting } = wordsFor(setting, step);
  switch (next.kind) {
    case "pivot":
      return pivotSentences(setting, step, next);
    case "principal-row": {
      const { row, candidates, chosenBy } = next.reason;
      return phrase`The ${side} is negative in ${rowList(candidates)}; ${takes(chosenBy)} row ${row} as the principal row. It is negated, loses its basic variable, and is added to any other negative row.`;
    }
    case "set-costs-aside":
      return phrase`The dual simplex method needs a ${table} with no ${improving} ${price}. Until it is feasible, that of ${columnList(step, next.reason.columns)} is taken as 0.`;
    case "restore-objective":
      return restoration(setting, step, next.reason.dropped);
    case "optimal":
      return optimum(setting, step, next);
    case "infeasible":
      return phrase`${infeasibility(setting, step, next.reason.row)} The model is infeasible.`;
    case "unbounded": {
      const { column } = next.reason;
      const value = cellSpan(signedCell(priceSign, step.tableau[0][column]));
      return phrase`${columnList(step, [column])} has a ${improving} ${price}, ${value}, but no row has a ${limiting} ${entry} for it, so there is no ratio. It can rise without end, and ${objective} ${setting.sense === "max" ? "rises" : "falls"} with it. The model is unbounded.`;
    }
    default:
      return stepSentences(next);
  }
}

/** Why row 0 is cleared before the first pivot of a phase. */
export function pricingSentence(setting: Setting, step: Step): Inline {
  const { price } = wordsFor(setting, step);
  return phrase`The ${price} of a basic variable must be 0, so multiples of the other rows are added to row 0.`;
}

function restoration(setting: Setting, step: Step, dropped: readonly string[]): Inline {
  const { objective, table, side } = wordsFor(setting, step);
  const z = nameSpan(setting.names.objective);
  if (dropped.length === 0)
    return phrase`No ${side} is negative, so the ${table} is feasible, and ${z} is restored.`;
  const drop = phrase`Drop ${listOf(dropped.map(nameSpan))}`;
  if (step.rowZero === "big-m") return phrase`Every artificial is 0, so the ${table} is feasible. ${drop}.`;
  const back = setting.layout === "dictionary" ? ", written in the nonbasic variables" : "";
  return phrase`${objective} is 0, so the basis is feasible and phase 1 is over. ${drop}. Phase 2 ${setting.sense === "max" ? "maximises" : "minimises"} ${z}${back}.`;
}

function optimum(
  setting: Setting,
  step: Step,
  { reason, point, objective: value }: Step & { kind: "optimal" },
): Inline {
  const { objective, price, improving, table } = wordsFor(setting, step);
  const values = inColumnOrder(step, point);
  const at = values.length > 0 ? phrase`, at ${listOf(values)}` : "";
  const free = reason.zeroCostColumns;
  const others = phrase` The ${price} is 0 for the nonbasic ${columnList(step, free)}, so the optimum may not be the only one: ${byCount(free, "it", "each")} can rise without changing ${objective}.`;
  return phrase`No ${price} is ${improving}, so the ${table} is optimal: ${objective} = ${cellSpan(value)}${at}.${free.length > 0 ? others : ""}`;
}

/** `x = 3` for each of the model's variables. Those that are not a column come last. */
function inColumnOrder({ columns }: Step, point: Step["point"]): Inline[] {
  const names = new Set([
    ...columns.slice(1).filter((name) => Object.hasOwn(point, name)),
    ...Object.keys(point),
  ]);
  return [...names].map((name) => phrase`${nameSpan(name)} = ${cellSpan(point[name])}`);
}

function infeasibility(setting: Setting, step: Step, row: number): Inline {
  const { table, side, entry, limiting, yielding } = wordsFor(setting, step);
  const { tableau, basis, columns, principalRow } = step;
  if (row === 0) {
    const left = basis.flatMap((column, i) =>
      column === 0 || setting.costs.has(columns[column]) || tableau[i][0] === "0"
        ? []
        : [phrase`${nameSpan(columns[column])} = ${cellSpan(tableau[i][0])}`],
    );
    return phrase`No variable can enter to lower ${byCount(left, "the artificial", "the sum of the artificials")}, and the ${table} still has ${listOf(left)}, above 0.`;
  }
  const value = cellSpan(tableau[row][0]);
  if (row !== principalRow && basis[row] === 0) return phrase`Row ${row} reads 0 = ${value}.`;
  return phrase`Row ${row} has the ${side} ${value} and no ${row === principalRow ? limiting : yielding} ${entry} of a nonbasic variable, so no variable can enter to mend it.`;
}
