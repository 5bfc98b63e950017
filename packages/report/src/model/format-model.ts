// A linear program as a book sets it: in columns if it is small, and otherwise a line to a constraint.
import type { Problem, Rational } from "@pivotkit/core";
import { exactAt, indexProblem } from "@pivotkit/core/engine";
import { magnitude } from "../analysis/algebra.ts";
import { type Block, type Inline, nameSpan, plainText, type RenderOptions } from "../document/document.ts";
import { numberSpan } from "../document/numbers.ts";
import { render } from "../document/render.ts";

type Indexed = ReturnType<typeof indexProblem>;
type Limits = [lower: Rational | undefined, upper: Rational | undefined];

/** What comes before a sum, its terms by the position of their variable, and what comes after. */
interface Line {
  before: Inline;
  terms: Map<number, Inline>;
  after: Inline;
}

/** Columns of more characters than this, with their padding, would not fit a page. */
const MAX_ALIGNED_WIDTH = 72;
const COLUMN_PADDING = 2;

/** The objective, the constraints and the bounds of a problem, whose variables are taken to be continuous. */
export function formatModel(problem: Problem, options: RenderOptions & { title: string }): string {
  const model = indexProblem(problem);
  const lines = [objectiveLine(model), ...model.constraintNames.map((_, i) => constraintLine(model, i))];
  const leadOf = (line: number): string => [model.sense, "s.t."][line] ?? "";
  const body: Block[] = fitsColumns(lines)
    ? [columnsOf(lines, leadOf)]
    : lines.map(({ before, terms, after }, line) => ({
        kind: "paragraph",
        text: [leadOf(line), before, ...terms.values(), after].filter((part) => part !== "").flatMap(spaced),
      }));
  return render([{ kind: "heading", text: options.title }, ...body, ...boundBlocks(model)], options);
}

const spaced = (part: Inline, position: number): Inline[] => (position === 0 ? [part] : [" ", part]);

function objectiveLine(model: Indexed): Line {
  const terms = termsOf(
    model,
    model.variableNames.map((_, j) => [j, exactAt(model.cost, j)]),
  );
  const constant = exactAt(model.constant, 0);
  if (terms.size === 0) return { before: "", terms, after: numberSpan(constant) };
  return {
    before: "",
    terms,
    after: constant.n === 0n ? "" : [signOf(constant), numberSpan(magnitude(constant))],
  };
}

function constraintLine(model: Indexed, i: number): Line {
  const first = model.rowStart[i];
  const columns = model.entryColumn.slice(first, model.rowStart[i + 1]);
  const terms = termsOf(
    model,
    columns.map((j, k) => [j, exactAt(model.entries, first + k)]),
  );
  const [before, after] = around([limitAt(model.rowLower, i), limitAt(model.rowUpper, i)]);
  return { before, terms, after: terms.size === 0 ? ["0 ", after] : after };
}

function termsOf({ variableNames }: Indexed, entries: [number, Rational][]): Map<number, Inline> {
  const nonzeros = entries.filter(([, { n }]) => n !== 0n).sort(([a], [b]) => a - b);
  return new Map(
    nonzeros.map(([j, coefficient], position) => {
      const sign = position > 0 ? signOf(coefficient) : coefficient.s < 0n ? "−" : "";
      const factor = coefficient.n === coefficient.d ? "" : [numberSpan(magnitude(coefficient)), " "];
      return [j, [sign, factor, nameSpan(variableNames[j])]];
    }),
  );
}

function signOf({ s }: Rational): string {
  return s < 0n ? "− " : "+ ";
}

function limitAt(list: Indexed["lower"], k: number): Rational | undefined {
  return Number.isFinite(list.doubles[k]) || list.rationals?.has(k) ? exactAt(list, k) : undefined;
}

function around([lower, upper]: Limits): [before: Inline, after: Inline] {
  if (!lower) return ["", upper ? ["≤ ", numberSpan(upper)] : "free"];
  if (!upper) return ["", ["≥ ", numberSpan(lower)]];
  if (String(lower) === String(upper)) return ["", ["= ", numberSpan(lower)]];
  return [
    [numberSpan(lower), " ≤"],
    ["≤ ", numberSpan(upper)],
  ];
}

function fitsColumns(lines: Line[]): boolean {
  const widths = new Map<number | string, number>();
  for (const { before, terms, after } of lines) {
    for (const [column, cell] of [...terms, ["before", before], ["after", after]] as const)
      widths.set(column, Math.max(widths.get(column) ?? 0, plainText(cell).length + COLUMN_PADDING));
  }
  return [...widths.values()].reduce((sum, width) => sum + width) <= MAX_ALIGNED_WIDTH;
}

function columnsOf(lines: Line[], leadOf: (line: number) => string): Block {
  const used = [...new Set(lines.flatMap(({ terms }) => [...terms.keys()]))].sort((a, b) => a - b);
  return {
    kind: "table",
    align: ["left", "right", ...used.map(() => "right" as const), "left"],
    rows: lines.map(({ before, terms, after }, line) => [
      leadOf(line),
      before,
      ...used.map((j) => terms.get(j) ?? ""),
      after,
    ]),
  };
}

/** The variables, grouped by their bounds. */
function boundBlocks({ variableNames, lower, upper }: Indexed): Block[] {
  const groups = new Map<string, { limits: Limits; names: Inline[] }>();
  for (const [j, name] of variableNames.entries()) {
    const limits: Limits = [limitAt(lower, j), limitAt(upper, j)];
    const group = groups.get(String(limits)) ?? { limits, names: [] };
    group.names.push(group.names.length > 0 ? ", " : "", nameSpan(name));
    groups.set(String(limits), group);
  }
  return [...groups.values()].map(({ limits, names }) => {
    const [before, after] = around(limits);
    return { kind: "paragraph", text: [before, before && " ", names, " ", after] };
  });
}
