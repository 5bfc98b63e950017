// The parts that the sentences about steps are made of.
import { type Step, type Substitution, toRational } from "@pivotkit/core";
import { type Inline, nameSpan, type Span, spansOf } from "../document/document.ts";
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

/** Those sentences that apply, with a space between them. */
export function sentences(all: readonly (Inline | false | undefined)[]): Inline {
  return all.flatMap((sentence) => (sentence ? [" ", sentence] : [])).slice(1);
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

export function columnList({ columns }: Step, numbers: readonly number[]): Inline {
  return listOf(numbers.map((column) => nameSpan(columns[column])));
}

/** `x = 2 + x_pos and y = y_pos − y_neg`. */
export function substitutionList(substitutions: readonly Substitution[]): Inline {
  return listOf(substitutions.map(substitution));
}

function substitution({ variable, offset, plus, minus }: Substitution): Inline {
  const terms: Inline[] = offset !== "0" || (plus ?? minus) === undefined ? [cellSpan(offset)] : [];
  if (plus !== undefined) terms.push([terms.length > 0 ? " + " : "", nameSpan(plus)]);
  if (minus !== undefined) terms.push([terms.length > 0 ? " − " : "−", nameSpan(minus)]);
  return phrase`${nameSpan(variable)} = ${terms}`;
}

/** The cell that a step chooses. */
export function marked(content: Inline): Inline {
  return [
    "[",
    spansOf(content).map((span): Span => (span.kind === "number" ? { ...span, style: "strong" } : span)),
    "]",
  ];
}
