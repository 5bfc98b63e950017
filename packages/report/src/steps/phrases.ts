// The parts that the sentences about steps are made of.
import { toRational } from "@pivotkit/core";
import type { Inline, Span } from "../document/document.ts";
import { numberSpan } from "../document/numbers.ts";

/** A longer list is cut short. */
const MAX_ITEMS = 8;
/** No number with fewer characters than this is abbreviated. */
const LONG_NUMBER = /\d[\d/]{15,}/g;

/** A template whose holes are names, numbers or other phrases. */
export function phrase(texts: TemplateStringsArray, ...holes: (Inline | number)[]): Inline {
  return texts.flatMap((text, k) => {
    const hole = holes[k] ?? "";
    return [text, typeof hole === "number" ? String(hole) : hole];
  });
}

/** A cell of a table, such as `-7/2` or `2-3M`, with any long number in it as a decimal. */
export function cellSpan(cell: string): Span {
  const text = cell.replace(LONG_NUMBER, (digits) => numberSpan(toRational(digits)).text);
  return { kind: "number", text: text.replace(/^-≈/, "≈-") };
}

/** `a, b and c`. */
export function listOf(items: readonly Inline[]): Inline {
  const shown =
    items.length > MAX_ITEMS
      ? [...items.slice(0, MAX_ITEMS - 1), `${items.length - MAX_ITEMS + 1} more`]
      : items;
  return shown.map((item, k) => [k === 0 ? "" : k === shown.length - 1 ? " and " : ", ", item]);
}

/** `row 1`, or `rows 1 and 2`. */
export function rowList(rows: readonly number[]): Inline {
  return [byCount(rows, "row ", "rows "), listOf(rows.map(String))];
}

export function byCount(items: readonly unknown[], one: string, many: string): string {
  return items.length === 1 ? one : many;
}

/** Who made a choice, as in `dantzig takes`. */
export function takes(rule: string | undefined): string {
  return rule === undefined ? "we take" : `${rule} takes`;
}
