// The columns and rows that a student writes down. Unlike in layout.ts, a bound is a constraint like any other.
//
//   x ≥ l > 0, x ≤ u, x = b    a row, where it was written      x ≤ 0     x = -x_neg
//   x ≥ l < 0                  x = l + x_pos                    x free    x = x_pos - x_neg
import { type Problem, type Rational, rational } from "@pivotkit/core";
import type { IndexedProblem } from "@pivotkit/core/engine";
import {
  inWrittenOrder,
  type Layout,
  rowLayout,
  type RowLayout,
  rowsOfConstraint,
  sideAt,
  type VariableLayout,
} from "./layout.ts";
import { termsOf } from "./standard-form.ts";

const ZERO = rational(0n);

/** Every `≥` row is negated, so that its slack is basic. */
export function layOutAsWritten(problem: Problem, model: IndexedProblem): Layout {
  let columnCount = 0;
  const variables: VariableLayout[] = [];
  const bounds: RowLayout[] = [];
  for (const index of inNumberedOrder(model.variableNames)) {
    const [lower, upper] = [sideAt(model.lower, index), sideAt(model.upper, index)];
    const isNonpositive = !lower && upper?.n === 0n;
    variables[index] = {
      offset: lower?.lt(0) ? lower : ZERO,
      plus: isNonpositive ? undefined : columnCount++,
      minus: lower ? undefined : columnCount++,
    };
    if (!isNonpositive) bounds.push(...boundRows(problem, index, lower, upper));
  }
  const constraints = model.constraintNames.flatMap((_, index) => rowsOfConstraint(model, index));
  const rows = inWrittenOrder(problem, constraints, bounds);
  for (const row of rows) if (row.kind !== "equal") row.slack = columnCount++;
  return { variables, rows, columnCount };
}

function boundRows({ variables }: Problem, index: number, lower?: Rational, upper?: Rational): RowLayout[] {
  const { lowerSource, upperSource } = variables?.[index] ?? {};
  if (lower && upper?.equals(lower) && lowerSource?.from === upperSource?.from) {
    return [rowLayout("variable", index, "equal", lower)];
  }
  return [
    ...(lower?.gt(0) ? [rowLayout("variable", index, "lower", lower)] : []),
    ...(upper ? [rowLayout("variable", index, "upper", upper)] : []),
  ];
}

/** The same rows, but negated only where the right-hand side is negative: the way to start with artificials. */
export function withNonnegativeSides(model: IndexedProblem, layout: Layout): Layout {
  const rows = layout.rows.map((row): RowLayout => {
    const atOrigin = termsOf(model, row).reduce(
      (sum, [variable, coefficient]) => sum.add(coefficient.mul(layout.variables[variable].offset)),
      ZERO.clone(),
    );
    return { ...row, sign: row.side.lt(atOrigin) ? -1 : 1 };
  });
  return { ...layout, rows };
}

/** The positions of the names, with those that differ only in their numbers put in the order of these. */
function inNumberedOrder(names: readonly string[]): number[] {
  // Single letters from the end of the alphabet count as numbered too: x, y, z.
  const stems = names.map((name) => name.replace(/\d+/g, "0").replace(/^[x-z]$/, "x"));
  const { compare } = new Intl.Collator("en", { numeric: true });
  const sorted = [...names.keys()].sort((a, b) => compare(names[b], names[a]));
  const waiting = new Map(stems.map((stem) => [stem, [] as number[]]));
  for (const index of sorted) waiting.get(stems[index])?.push(index);
  return stems.map((stem) => waiting.get(stem)?.pop() as number);
}
