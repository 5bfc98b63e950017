// Bounds and constraints alike as `lower ≤ terms ≤ upper`. Line k is the bounds of variable k; the constraints
// come after the variables.
import { type Rational, rational } from "@pivotkit/core";
import { exactAt, type ExactList, type IndexedProblem } from "@pivotkit/core/engine";

export type Term = [variable: string, coefficient: Rational];

export interface Sides {
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

/** The terms whose coefficient is not zero. */
export function termsOf(indexed: IndexedProblem, k: number): Term[] {
  const { variableNames, rowStart, entryColumn, entries } = indexed;
  const row = k - variableNames.length;
  if (row < 0) return [[variableNames[k], rational(1n)]];
  const terms: Term[] = [];
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    if (entries.doubles[entry] !== 0)
      terms.push([variableNames[entryColumn[entry]], exactAt(entries, entry)]);
  }
  return terms;
}

export function sidesOf(indexed: IndexedProblem, k: number): Sides {
  const row = k - indexed.variableNames.length;
  return row < 0
    ? { lower: sideAt(indexed.lower, k), upper: sideAt(indexed.upper, k) }
    : { lower: sideAt(indexed.rowLower, row), upper: sideAt(indexed.rowUpper, row) };
}

function sideAt(list: ExactList, position: number): Rational | null {
  return Number.isFinite(list.doubles[position]) ? exactAt(list, position) : null;
}
