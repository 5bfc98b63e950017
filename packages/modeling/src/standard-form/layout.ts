// Decides the columns and rows of the standard form.
//
//   x ≥ 0      a column as it is           a·x ≤ u       a·x + s = u
//   x ≥ l      x = l + x_pos               a·x ≥ l       -a·x + s = -l, so that the slack is basic
//   x ≤ u      x = u - x_neg               l ≤ a·x ≤ u   both of these rows
//   x free     x = x_pos - x_neg           a·x = b       a row as it is
//   x = l      a constant, no column       l ≤ x ≤ u     as x ≥ l, and a row for x ≤ u
import { type Problem, type Rational, rational } from "@pivotkit/core";
import { exactAt, type ExactList, type IndexedProblem } from "@pivotkit/core/engine";

/** A variable as `offset + plus - minus`. Columns count from 0. */
export interface VariableLayout {
  offset: Rational;
  plus?: number;
  minus?: number;
}

/** A row: one side of a constraint, or a bound of a variable. */
export interface RowLayout {
  of: "constraint" | "variable";
  /** The position of that constraint or variable. */
  index: number;
  kind: "equal" | "lower" | "upper";
  /** The value of that side or bound. */
  side: Rational;
  /** What the relation is multiplied by. */
  sign: 1 | -1;
  /** The column of its slack, unless it is an equation. */
  slack?: number;
}

export interface Layout {
  variables: VariableLayout[];
  rows: RowLayout[];
  columnCount: number;
}

export function layOut(problem: Problem, model: IndexedProblem): Layout {
  let columnCount = 0;
  const bounds: RowLayout[] = [];
  const variables = model.variableNames.map((_, index): VariableLayout => {
    const lower = sideAt(model.lower, index);
    const upper = sideAt(model.upper, index);
    if (lower && upper?.equals(lower)) return { offset: lower };
    if (lower && upper) bounds.push(rowLayout("variable", index, "upper", upper));
    if (lower) return { offset: lower, plus: columnCount++ };
    if (upper) return { offset: upper, minus: columnCount++ };
    return { offset: rational(0n), plus: columnCount++, minus: columnCount++ };
  });
  const constraints = model.constraintNames.flatMap((_, index) => rowsOfConstraint(model, index));
  const rows = inWrittenOrder(problem, constraints, bounds);
  for (const row of rows) if (row.kind !== "equal") row.slack = columnCount++;
  return { variables, rows, columnCount };
}

export function rowLayout(
  of: RowLayout["of"],
  index: number,
  kind: RowLayout["kind"],
  side: Rational,
): RowLayout {
  return { of, index, kind, side, sign: kind === "lower" ? -1 : 1 };
}

/** The entry of a row's slack: -1 makes it a surplus. */
export function slackEntry({ kind, sign }: RowLayout): number {
  return kind === "lower" ? -sign : sign;
}

export function sideAt(sides: ExactList, index: number): Rational | undefined {
  return Number.isFinite(sides.doubles[index]) ? exactAt(sides, index) : undefined;
}

export function rowsOfConstraint(model: IndexedProblem, index: number): RowLayout[] {
  const lower = sideAt(model.rowLower, index);
  const upper = sideAt(model.rowUpper, index);
  if (lower && upper?.equals(lower)) return [rowLayout("constraint", index, "equal", lower)];
  const rows: RowLayout[] = [];
  if (lower) rows.push(rowLayout("constraint", index, "lower", lower));
  if (upper) rows.push(rowLayout("constraint", index, "upper", upper));
  return rows;
}

/** To a student `x <= 4` is a constraint like any other, and its row belongs where it was written. */
export function inWrittenOrder(
  { constraints, variables }: Problem,
  rows: RowLayout[],
  bounds: RowLayout[],
): RowLayout[] {
  const placeOf = ({ of, kind, index }: RowLayout): number | undefined =>
    of === "variable"
      ? variables?.[index]?.[kind === "lower" ? "lowerSource" : "upperSource"]?.from
      : constraints?.[index].source?.from;
  const last = Number.MAX_SAFE_INTEGER;
  const waiting = bounds.toSorted((a, b) => (placeOf(a) ?? last) - (placeOf(b) ?? last));
  const merged: RowLayout[] = [];
  let next = 0;
  for (const row of rows) {
    while (next < waiting.length && (placeOf(waiting[next]) ?? last) < (placeOf(row) ?? 0))
      merged.push(waiting[next++]);
    merged.push(row);
  }
  return merged.concat(waiting.slice(next));
}
