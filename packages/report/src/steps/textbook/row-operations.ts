// The row operations that lead from one table to the next, such as `R3 ← R3 − 2·R2`. They are made in order, so
// the pivot row in each is the new one.
import { toRational } from "@pivotkit/core";
import type { Inline } from "../../document/document.ts";
import { statedCosts } from "../lay-out.ts";
import { signedCell } from "../m-number.ts";
import { cellSpan, phrase } from "../phrases.ts";
import { aimOf } from "../setting.ts";
import type { Sheet } from "../sheets.ts";
import { rowName, signAndFactor } from "./words.ts";

/** The paper's layout lists none. */
export function rowOperations(sheet: Pick<Sheet, "setting" | "step" | "next" | "isUnpriced">): Inline[] {
  const { setting, step, next } = sheet;
  if (setting.layout === "paper") return [];
  if (sheet.isUnpriced) {
    const costs = statedCosts(sheet);
    return step.basis.flatMap((column, row) => (column === 0 ? [] : addition(0, costs[column], row)));
  }
  if (next?.kind === "principal-row") {
    const { row, added } = next.reason;
    return [scaling(row, "-1"), ...added.flatMap((other) => addition(other.row, other.multiple, row))];
  }
  if (next?.kind !== "pivot") return [];
  const [price, ...entries] = step.tableau.map((cells) => cells[next.column]);
  const element = entries[next.row - 1];
  const others = entries.flatMap((entry, k) =>
    k + 1 === next.row ? [] : addition(k + 1, signedCell(-1, entry), next.row),
  );
  const objective = addition(0, signedCell(aimOf(setting, step).sign, price), next.row);
  return [
    ...(element === "1" ? [] : [scaling(next.row, element)]),
    ...(setting.layout === "z-row" ? objective : []),
    ...others,
    ...(setting.layout === "dictionary" ? objective : []),
  ];
}

function scaling(row: number, divisor: string): Inline {
  const name = rowName(row);
  if (/^\d+$/.test(divisor)) return phrase`${name} ← ${name} ÷ ${cellSpan(divisor)}`;
  const [isNegative, product] = multipleOf(String(toRational(toRational(divisor).inverse())), row);
  return phrase`${name} ← ${isNegative ? "−" : ""}${product}`;
}

/** Adding nothing is no operation. */
function addition(row: number, multiple: string, other: number): Inline[] {
  if (multiple === "0") return [];
  const [isNegative, product] = multipleOf(multiple, other);
  return [phrase`${rowName(row)} ← ${rowName(row)} ${isNegative ? "−" : "+"} ${product}`];
}

function multipleOf(multiple: string, row: number): [isNegative: boolean, product: Inline] {
  const [isNegative, factor] = signAndFactor(multiple);
  return [isNegative, [factor ? [factor, "·"] : "", rowName(row)]];
}
