// What the books of each layout call things, and how they write a term.
import type { StepTable } from "@pivotkit/core";
import { type Inline, nameSpan, type Span } from "../../document/document.ts";
import { signedCell } from "../m-number.ts";
import { cellSpan, phrase } from "../phrases.ts";
import { aimOf, type Setting } from "../setting.ts";

export const CJ_MINUS_ZJ: Inline = [nameSpan("Cj"), " − ", nameSpan("Zj")];

export interface Words {
  /** The objective of this table. */
  objective: Span;
  /** What prices a column, as in "the most negative entry in the z row". */
  price: Inline;
  /** The sign of the price of a column that improves the objective. */
  improving: "positive" | "negative";
  /** What makes a cell of row 0 in a step into that price. */
  priceSign: number;
  table: string;
  side: string;
  entry: string;
  /** What the row that wins the ratio test has. */
  leastRatio: string;
  /** The signs, as shown, of an entry that limits a rising column and of one that does not. */
  limiting: "positive" | "negative";
  yielding: "positive" | "negative";
}

export function wordsFor(setting: Setting, table: Pick<StepTable, "rowZero">): Words {
  const { name, sign } = aimOf(setting, table);
  const objective = nameSpan(name);
  const priceSign = setting.layout === "z-row" ? -sign : sign;
  const shared = { objective, priceSign, improving: priceSign > 0 ? "negative" : "positive" } as const;
  if (setting.layout === "dictionary") {
    const price = phrase`coefficient in ${objective}`;
    const nouns = {
      table: "dictionary",
      side: "constant",
      entry: "coefficient",
      leastRatio: "the tightest limit",
    };
    return { ...shared, ...nouns, price, limiting: "negative", yielding: "positive" };
  }
  const price = setting.layout === "z-row" ? phrase`entry in the ${objective} row` : CJ_MINUS_ZJ;
  const nouns = {
    table: "tableau",
    side: "right-hand side",
    entry: "entry",
    leastRatio: "the minimum ratio",
  };
  return { ...shared, ...nouns, price, limiting: "positive", yielding: "negative" };
}

export function rowName(row: number): Span {
  return nameSpan(`R${row}`);
}

/** Whether a coefficient is subtracted, and its size as a factor: nothing for 1, and in brackets if it is a sum. */
export function signAndFactor(coefficient: string): [isNegative: boolean, factor?: Inline] {
  const isNegative = coefficient.startsWith("-");
  const size = signedCell(isNegative ? -1 : 1, coefficient);
  if (size === "1") return [isNegative];
  return [isNegative, /[+-]/.test(size) ? ["(", cellSpan(size), ")"] : cellSpan(size)];
}

/** A term that follows others in a sum, such as `- 3 x1`; nothing if its coefficient is 0. */
export function term(coefficient: string, name: Inline): Inline {
  if (coefficient === "0") return "";
  const [isNegative, factor] = signAndFactor(coefficient);
  return [cellSpan(isNegative ? "-" : "+"), " ", factor ? [factor, " "] : "", name];
}
