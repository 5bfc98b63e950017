// Checks what a student has typed into the cells of a table.
import { ModelError, type Rational, toRational } from "@pivotkit/core";
import { parse } from "@pivotkit/modeling";
import { readCell } from "@pivotkit/report/internal";

/** A cell's text, and the cell that it should equal. */
export interface Entry {
  typed: string;
  expected: string;
}

export type Mark = "right" | "wrong" | "unreadable";

const ARITHMETIC = /^[-+*/().\dM ]{1,60}$/;

/** The mark of each entry, under the same key. */
export function checkEntries(entries: Record<string, Entry>): Record<string, Mark> {
  return Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, markOf(entry)]));
}

function markOf({ typed, expected }: Entry): Mark {
  const text = typed.toUpperCase().replace(/[−–]/g, "-").replaceAll(",", ".").trim();
  const given = ARITHMETIC.test(text) ? linearInM(text) : undefined;
  if (!given) return "unreadable";
  const { constant, multiple } = readCell(expected);
  // A decimal of two places or more may be rounded, as one from a calculator is.
  const places = Math.max(0, ...(text.match(/\.\d+/g) ?? []).map(({ length }) => length - 1));
  const matches = (value: Rational, exact: Rational): boolean =>
    value.equals(exact) ||
    (places >= 2 &&
      value
        .sub(exact)
        .abs()
        .lte(toRational(`5e-${places + 1}`)));
  return matches(given.constant, constant) && matches(given.multiple, multiple) ? "right" : "wrong";
}

/** The model language reads every way of writing it, such as `4 - 7M` and `(5M + 1)/3`. */
function linearInM(text: string): ReturnType<typeof readCell> | undefined {
  try {
    const { objective, variables } = parse(`min z: ${text}`, { format: "algebraic" });
    if (!objective || variables.some(({ name }) => name !== "M")) return undefined;
    return { constant: toRational(objective.constant), multiple: toRational(objective.terms[0]?.[1] ?? 0) };
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}
