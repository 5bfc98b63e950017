// A Gomory cut, line by line from its row.
import { type Numeric, toRational } from "@pivotkit/core";
import type { Cut } from "@pivotkit/core/internal";
import { signedTerm } from "../analysis/algebra.ts";
import { type Inline, nameSpan, type Span } from "../document/document.ts";
import { cellSpan, phrase } from "../steps/phrases.ts";
import type { Setting } from "../steps/setting.ts";

type Term = [name: string, coefficient: string];

/** The lines that lead from a row to its cut, and to the cut's own row, whose basic column is `slack`. */
export function deriveCut(cut: Cut, slack: string, { names, sense }: Setting): Inline[] {
  const { kind, row, basic, factor = "1", value, terms, side, inVariables } = cut;
  // Row 0 is the equation of the objective of a maximum, or of that of a minimum negated.
  const first: Term = [basic ?? names.objective, row === 0 && sense === "min" ? negative(factor) : factor];
  const read = statement([first, ...terms.map(({ column, entry }): Term => [column, entry])], "=", value);
  const source = [
    row === 0 ? "The objective's row" : `Row ${row}`,
    factor === "1" ? "" : phrase`, times ${cellSpan(factor)},`,
  ];
  const inCut = terms.map(({ column, coefficient }): Term => [column, coefficient]);
  const negated = inCut.map(([column, coefficient]): Term => [column, negative(coefficient)]);
  const stated = statement(inCut, "≥", side);
  return [
    phrase`${source} reads ${read}.`,
    ...(kind === "fractional" ? fractionalLines(cut, first, negated, stated) : mixedLines(cut, stated)),
    ...(inVariables ? [phrase`In the model's variables, that is ${cutInVariables(inVariables)}.`] : []),
    phrase`With the slack ${nameSpan(slack)}, the new row is ${statement([...negated, [slack, "1"]], "=", negative(side))}.`,
  ];
}

export function cutInVariables({ terms, side }: NonNullable<Cut["inVariables"]>): Inline {
  const isTurned = terms.length > 0 && terms.every(([, coefficient]) => coefficient.startsWith("-"));
  if (!isTurned) return statement(terms, "≤", side);
  return statement(
    terms.map(([name, coefficient]) => [name, negative(coefficient)]),
    "≥",
    negative(side),
  );
}

function fractionalLines(
  { terms, value, side }: Cut,
  first: Term,
  negated: Term[],
  stated: Inline,
): Inline[] {
  const wholes = terms.map(({ column, entry }): Term => [column, floor(entry)]);
  const whole = floor(value);
  const constant =
    whole === "0"
      ? ""
      : phrase` ${cellSpan(whole.startsWith("-") ? "+" : "-")} ${cellSpan(whole.replace("-", ""))}`;
  const rest = negated.filter(([, size]) => size !== "0").map((each) => signedTerm(each, 1, shown));
  return [
    phrase`Keep the whole parts on the left, and the fractional parts on the right: ${sum([first, ...wholes])}${constant} = ${cellSpan(side)}${rest}.`,
    phrase`The left is whole and the right is less than 1, so the right is at most 0. The cut is ${stated}.`,
  ];
}

function mixedLines({ terms, side }: Cut, stated: Inline): Inline[] {
  const f = nameSpan("f");
  const coefficients = terms.map(({ column, entry, isWhole, coefficient }) => {
    const [name, result] = [nameSpan(column), cellSpan(coefficient)];
    const scaled = (size: Inline): Inline => phrase`it gets ${size} · ${f} ÷ (1 − ${f}) = ${result}`;
    if (!isWhole) {
      return entry.startsWith("-")
        ? phrase`${name} may be fractional and its entry is negative, so ${scaled(cellSpan(negative(entry)))}.`
        : phrase`${name} may be fractional and its entry is positive, so it keeps ${result}.`;
    }
    const part = toRational(entry).sub(floor(entry));
    const has = phrase`${name} is whole and its entry has the fractional part ${shown(toRational(part))}`;
    return part.lte(side)
      ? phrase`${has}, at most ${f}, so it gets that part.`
      : phrase`${has}, above ${f}, so ${scaled(phrase`(1 − ${shown(toRational(part))})`)}.`;
  });
  return [
    phrase`Its value has the fractional part ${f} = ${cellSpan(side)}, so it must fall by at least ${f}, or rise by at least 1 − ${f}.`,
    ...coefficients,
    phrase`Either way the mixed cut holds: ${stated}.`,
  ];
}

function statement(terms: readonly Term[], relation: string, side: string): Inline {
  return phrase`${sum(terms)} ${relation} ${cellSpan(side)}`;
}

function sum(terms: readonly Term[]): Inline {
  const nonzero = terms.filter(([, coefficient]) => coefficient !== "0");
  return nonzero.length > 0
    ? nonzero.map((each, position) => signedTerm(each, position, shown))
    : cellSpan("0");
}

function shown(number: Numeric): Span {
  return cellSpan(String(number));
}

function floor(number: string): string {
  return toRational(number).floor().toFraction();
}

function negative(number: string): string {
  return toRational(number).neg().toFraction();
}
