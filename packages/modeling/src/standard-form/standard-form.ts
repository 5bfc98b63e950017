import {
  type Constraint,
  type Problem,
  type Rational,
  rational,
  type Substitution,
  toRational,
} from "@pivotkit/core";
import { exactAt, type IndexedProblem, indexProblem } from "@pivotkit/core/engine";
import { MAX_WARNINGS } from "../reading/limits.ts";
import { type Layout, layOut, type RowLayout, slackEntry } from "./layout.ts";
import { columnNames, rowNames } from "./names.ts";

/** A variable's position and its coefficient. */
type Term = [variable: number, coefficient: Rational];

/**
 * The problem as `min c·x + z0, Ax = b, x ≥ 0`: the first table of the tableau engine. A maximum becomes the
 * minimum of the negated objective, so its optimum changes sign. Integer variables are relaxed. Its
 * `warnings` tell of both, and of each substituted variable.
 *
 * @throws ModelError if the problem is malformed.
 */
export function standardForm(problem: Problem): Problem {
  const model = indexProblem(problem);
  const layout = layOut(problem, model);
  const standard = standardProblem(model, layout);
  if (problem.name !== undefined) standard.name = problem.name;
  const notes = differences(model, layout);
  if (notes.length > 0) standard.warnings = notes.map((message) => ({ severity: "warning", message }));
  return standard;
}

/** What a reader needs to take an answer of the standard form back to the model. */
function differences(model: IndexedProblem, layout: Layout): string[] {
  const notes: string[] = [];
  if (model.integers.length > 0) {
    notes.push("The standard form is that of the relaxation: its variables need not be integers.");
  }
  if (model.sense === "max")
    notes.push("The objective is negated and minimised, so its optimum changes sign.");
  const replaced = substitutions(model, layout, columnNames(model, layout));
  const listed = replaced.slice(0, MAX_WARNINGS).map(equationOf).join("; ");
  const more = replaced.length > MAX_WARNINGS ? `; and ${replaced.length - MAX_WARNINGS} more` : "";
  if (listed) notes.push(`So that every variable starts from 0, ${listed}${more}.`);
  return notes;
}

function equationOf({ variable, offset, plus, minus }: Substitution): string {
  const sum = offset + (plus ? ` + ${plus}` : "") + (minus ? ` - ${minus}` : "");
  return `${variable} = ${sum.replace(/^0 \+ /, "").replace(/^0 - /, "-")}`;
}

export function standardProblem(model: IndexedProblem, layout: Layout): Problem {
  const columns = columnNames(model, layout);
  const names = rowNames(model, layout);

  /** `sign · (terms + constant)` in the columns of the standard form. */
  const substitute = (sign: 1 | -1, terms: Term[], constant: Rational): [[string, Rational][], Rational] => {
    const substituted: [string, Rational][] = [];
    for (const [variable, coefficient] of terms) {
      const { offset, plus, minus } = layout.variables[variable];
      if (coefficient.n === 0n) continue;
      if (plus !== undefined) substituted.push([columns[plus], signed(sign, coefficient)]);
      if (minus !== undefined) substituted.push([columns[minus], signed(-sign, coefficient)]);
      if (offset.n !== 0n) constant = toRational(constant.add(offset.mul(coefficient)));
    }
    return [substituted, signed(sign, constant)];
  };

  const constraints = layout.rows.map((row, i): Constraint => {
    const [terms, constant] = substitute(row.sign, termsOf(model, row), signed(-1, row.side));
    if (row.slack !== undefined) terms.push([columns[row.slack], rational(BigInt(slackEntry(row)))]);
    return { name: names[i], terms, equal: signed(-1, constant) };
  });
  const costs = model.variableNames.map((_, j): Term => [j, exactAt(model.cost, j)]);
  const [terms, constant] = substitute(model.sense === "max" ? -1 : 1, costs, exactAt(model.constant, 0));
  return {
    objective: { sense: "min", terms, constant },
    constraints,
    variables: columns.map((name) => ({ name })),
  };
}

/** The variables that are not simply a column of the standard form. */
export function substitutions(
  model: IndexedProblem,
  layout: Layout,
  columns: readonly string[],
): Substitution[] {
  return layout.variables
    .map(({ offset, plus, minus }, j) => ({
      variable: model.variableNames[j],
      offset: offset.toString(),
      ...(plus !== undefined && { plus: columns[plus] }),
      ...(minus !== undefined && { minus: columns[minus] }),
    }))
    .filter(({ variable, plus }) => plus !== variable);
}

export function signed(sign: number, value: Rational): Rational {
  return sign > 0 ? value : rational(-value.s * value.n, value.d);
}

export function termsOf(
  { rowStart, entryColumn, entries }: IndexedProblem,
  { of, index }: RowLayout,
): Term[] {
  if (of === "variable") return [[index, rational(1n)]];
  const first = rowStart[index];
  return entryColumn
    .slice(first, rowStart[index + 1])
    .map((variable, k) => [variable, exactAt(entries, first + k)]);
}
