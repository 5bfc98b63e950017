import type { Problem } from "@pivotkit/core";
import { exactAt, indexProblem } from "@pivotkit/core/engine";
import { dual, type ParsedProblem, standardForm, write } from "@pivotkit/modeling";
import { problemOf, type Source } from "./reading.ts";
import { shown } from "./shown.ts";

/** Terms as the position of a variable and its coefficient, with `more` left out at the end. */
export interface Sum {
  terms: [variable: number, coefficient: string][];
  more: number;
}

export interface Limits {
  lower?: string;
  upper?: string;
}

/** As much of a model as is worth typesetting, and all of it as text. */
export interface Form {
  sense: "min" | "max";
  objective: Sum;
  constant: string;
  constraints: (Sum & Limits & { name: string })[];
  constraintCount: number;
  variables: (Limits & { name: string })[];
  /** How the form differs from the model, such as which variables stand for which. */
  notes: string[];
  text: string;
}

const MAX_CONSTRAINTS = 40;
const MAX_TERMS = 24;
const MAX_LINES = 500;

export type FormSource = Source & { kind: "standard" | "dual" };

export function problemOfForm({ kind, ...source }: FormSource): Problem {
  return (kind === "standard" ? standardForm : dual)(problemOf(source));
}

export function form(source: FormSource): Form {
  const problem = problemOfForm(source);
  const notes = (problem.warnings ?? []).map(({ message }) => message);
  return { ...excerptOf(problem), notes, text: write(problem, { format: "algebraic" }).text };
}

function excerptOf(problem: Problem): Omit<Form, "notes" | "text"> {
  const model = indexProblem(problem);
  type List = typeof model.cost;
  const numberAt = (list: List, k: number): string => shown(exactAt(list, k));
  const limitAt = (list: List, k: number): string | undefined =>
    Number.isFinite(list.doubles[k]) || list.rationals?.has(k) ? numberAt(list, k) : undefined;
  const sumOf = (list: List, variables: number[], first: number): Sum => {
    const terms = variables
      .map((variable, k): Sum["terms"][number] => [variable, numberAt(list, first + k)])
      .filter(([, coefficient]) => coefficient !== "0")
      .sort(([a], [b]) => a - b);
    return { terms: terms.slice(0, MAX_TERMS), more: Math.max(terms.length - MAX_TERMS, 0) };
  };
  return {
    sense: model.sense,
    objective: sumOf(model.cost, [...model.variableNames.keys()], 0),
    constant: numberAt(model.constant, 0),
    constraints: model.constraintNames.slice(0, MAX_CONSTRAINTS).map((name, i) => ({
      name,
      ...sumOf(
        model.entries,
        model.entryColumn.slice(model.rowStart[i], model.rowStart[i + 1]),
        model.rowStart[i],
      ),
      lower: limitAt(model.rowLower, i),
      upper: limitAt(model.rowUpper, i),
    })),
    constraintCount: model.constraintNames.length,
    variables: model.variableNames.map((name, j) => ({
      name,
      lower: limitAt(model.lower, j),
      upper: limitAt(model.upper, j),
    })),
  };
}

/** The model as plain algebra, and its first lines. */
export function expansion(source: Source): { lines: string[]; more: number; text: string } {
  const { text } = write(inOrderOfUse(problemOf(source)), { format: "algebraic" });
  const lines = text.trimEnd().split("\n");
  return { lines: lines.slice(0, MAX_LINES), more: Math.max(lines.length - MAX_LINES, 0), text };
}

/** To keep any other order, or without an objective, the text would have to open with a list of all the variables. */
function inOrderOfUse(problem: ParsedProblem): ParsedProblem {
  const { objective = { sense: "min", terms: [], constant: 0 }, constraints, variables } = problem;
  const ranks = new Map<string, number>();
  for (const { terms } of [objective, ...constraints]) {
    for (const [name, coefficient] of terms)
      if (coefficient !== 0 && !ranks.has(name)) ranks.set(name, ranks.size);
  }
  const rank = ({ name }: { name: string }): number => ranks.get(name) ?? ranks.size;
  return { ...problem, objective, variables: variables.toSorted((a, b) => rank(a) - rank(b)) };
}
