// How the reduced costs of an answer are read from the last table, where the two do not simply agree.
import type { ByName, Numeric } from "@pivotkit/core";
import { type Inline, nameSpan } from "../document/document.ts";
import { numberSpan } from "../document/numbers.ts";
import { readValue, signOf } from "../document/value.ts";
import { listOf, phrase, sentences } from "./phrases.ts";
import type { Sheet } from "./sheets.ts";
import { wordsFor } from "./textbook/words.ts";

/** Takes the last sheet of an optimal solve, and the reduced costs of that solve. */
export function reducedCostSentences({ setting, step }: Sheet, reducedCosts: ByName<Numeric>): Inline {
  const { columns, tableau } = step;
  const prices = new Map(columns.map((name, column) => [name, tableau[0][column]]));
  const replaced = new Map(
    setting.substitutions.map((substitution) => [substitution.variable, substitution]),
  );
  const [negated, bounded]: Inline[][] = [[], []];
  for (const [name, cost] of Object.entries(reducedCosts)) {
    if (signOf(cost) === 0) continue;
    const { plus, minus } = replaced.get(name) ?? { plus: name };
    const price = prices.get(plus ?? minus ?? "") ?? "0";
    const named = phrase`${nameSpan(name)} (${numberSpan(readValue(cost))})`;
    if (price === "0") bounded.push(named);
    else if (plus === undefined) negated.push(named);
  }
  const isPaper = setting.layout === "paper";
  const isOpposite = isPaper ? setting.sense === "max" : setting.layout === "z-row";
  const price = isPaper ? "cost in row 0" : wordsFor(setting, step).price;
  return sentences([
    phrase`The answer's reduced cost of a variable is its ${price}${isOpposite ? " with the opposite sign: the change in the objective for each unit of it" : ""}.`,
    negated.length > 0 &&
      phrase`The sign turns${isOpposite ? " back" : ""} for ${listOf(negated)}, whose column is the variable negated.`,
    bounded.length > 0 &&
      phrase`It differs for ${listOf(bounded)}, held at a bound: the answer counts the price of a bound as a reduced cost, where here a bound is a row with a price of its own, or a constant.`,
  ]);
}
