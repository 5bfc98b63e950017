// A model as TeX for KaTeX. Any character of a name that is not a plain letter or digit goes in by its code.
import { splitName } from "../parts/maths.tsx";
import { numberParts, signAndFactor } from "../parts/number-text.ts";
import { preferences } from "../state/preferences.ts";
import type { Form, Limits, Sum } from "../worker/forms.ts";

const NUMBERS = { maxDigits: 6, precision: 8 };
const MAX_NAME_LENGTH = 32;
const MAX_LISTED_VARIABLES = 24;

function nameTex(name: string): string {
  const [, letter, index] = /^([a-z])_(.+)$/is.exec(name) ?? [];
  if (letter) return `${letter}_{\\text{${textTex(index)}}}`;
  const [stem, subscript] = splitName(name);
  const letters = /^[a-z]$/i.test(stem) ? stem : `\\textit{${textTex(stem)}}`;
  return subscript ? `${letters}_{${subscript}}` : letters;
}

function textTex(text: string): string {
  const characters = [...text];
  const kept =
    characters.length > MAX_NAME_LENGTH ? [...characters.slice(0, MAX_NAME_LENGTH - 1), "…"] : characters;
  return kept.map((one) => (/[a-z\d]/i.test(one) ? one : `\\char${one.codePointAt(0)}{}`)).join("");
}

function numberTex(value: string): string {
  return numberParts(value, { ...NUMBERS, decimals: preferences.value.decimals })
    .map((part) => (typeof part === "string" ? part : `\\tfrac{${part[0]}}{${part[1]}}`))
    .join("")
    .replace(/e\+?(−?\d+)/, "\\cdot10^{$1}")
    .replaceAll("−", "-")
    .replace("≈", "{\\approx}");
}

function termTex(coefficient: string, name: string, isFirst: boolean): string {
  const [sign, factor] = signAndFactor(coefficient);
  const joint = sign === "−" ? "-" : isFirst ? "" : "+";
  return `${isFirst ? "" : "\\,{}"}${joint}${factor && `${numberTex(factor)}\\,`}${nameTex(name)}`;
}

/** A line of the model: what comes before its sum, the sum's terms by variable, and what comes after. */
interface Line {
  before: string;
  terms: Map<number, string>;
  after: string;
}

function linesOf({ objective, constant, constraints, variables }: Form): Line[] {
  const line = ({ terms, more }: Sum, before: string, after: string): Line => ({
    before,
    terms: new Map(terms.map(([j, coefficient], k) => [j, termTex(coefficient, variables[j].name, k === 0)])),
    after: `${terms.length === 0 ? "0" : ""}${more > 0 ? "{}+\\cdots" : ""}${after}`,
  });
  const added = constant === "0" ? "" : `{}${constant.includes("-") ? "" : "+"}${numberTex(constant)}`;
  return [line(objective, "", added), ...constraints.map((row) => line(row, ...limitsTex(row)))];
}

function limitsTex({ lower, upper }: Limits): [before: string, after: string] {
  if (lower === undefined) return ["", upper === undefined ? "\\text{ free}" : `{}\\le ${numberTex(upper)}`];
  if (upper === undefined) return ["", `{}\\ge ${numberTex(lower)}`];
  return lower === upper
    ? ["", `{}= ${numberTex(lower)}`]
    : [`${numberTex(lower)}\\le{}`, `{}\\le ${numberTex(upper)}`];
}

/** The word before a line. */
export function leadOf({ sense }: Form, line: number): string {
  return [sense, "s.t."][line] ?? "";
}

/** The model as one array, with a column for each variable. */
export function alignedTex(form: Form): string {
  const rows = linesOf(form).map(({ before, terms, after }, i) => {
    // The columns of `alignedat` are set right and left in turn. Every term takes one that is set right.
    const cells = [before, ...form.variables.map((_, j) => terms.get(j) ?? "")];
    return `&\\text{${leadOf(form, i)}}\\quad&${cells.join("&&")}&${after}`;
  });
  return `\\begin{alignedat}{${form.variables.length + 2}}${rows.join("\\\\")}\\end{alignedat}`;
}

/** The model as lines that may wrap. */
export function flowingTex(form: Form): string[] {
  return linesOf(form).map(({ before, terms, after }) => before + [...terms.values()].join("") + after);
}

/** The variables, grouped by their bounds. */
export function boundsTex({ variables }: Form): string[] {
  const groups = new Map<string, { limits: Limits; names: string[] }>();
  for (const { name, ...limits } of variables) {
    const key = `${limits.lower} ${limits.upper}`;
    if (!groups.has(key)) groups.set(key, { limits, names: [] });
    groups.get(key)?.names.push(name);
  }
  return [...groups.values()].map(({ limits, names }) => {
    const [before, after] = limitsTex(limits);
    const listed =
      names.length > MAX_LISTED_VARIABLES
        ? [
            ...names.slice(0, MAX_LISTED_VARIABLES - 1).map(nameTex),
            "\\ldots",
            nameTex(names[names.length - 1]),
          ]
        : names.map(nameTex);
    return before + listed.join(",\\allowbreak\\, ") + after;
  });
}
