// Dense rows of whole numbers, over the variables x1, x2, …
import type { Constraint, Terms } from "@pivotkit/core";

/** The sign of a row's dual value in a minimum: 1 for `≥`, −1 for `≤` and 0 for `=`. */
type Relation = 1 | -1 | 0;

export interface Row {
  entries: number[];
  relation: Relation;
  side: number;
}

export function toConstraint({ entries, relation, side }: Row): Constraint {
  const terms = toTerms(entries);
  if (relation === 0) return { terms, equal: side };
  return relation > 0 ? { terms, lower: side } : { terms, upper: side };
}

export function toTerms(coefficients: number[]): Terms {
  return coefficients.map((value, j) => [`x${j + 1}`, value] as const).filter(([, value]) => value !== 0);
}

export function combine(rows: Row[], weights: number[], columns: number): number[] {
  return Array.from({ length: columns }, (_, j) =>
    dot(
      weights,
      rows.map(({ entries }) => entries[j]),
    ),
  );
}

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}
