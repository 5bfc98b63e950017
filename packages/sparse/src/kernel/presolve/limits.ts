// Presolve's tolerances and limits. The tolerances are relative, since it sees the model before scaling.

/** Numbers this close differ by rounding alone. A looser test would give bases that fail the exact check. */
const ROUNDING = 1e-13;

/** Presolve works with no number beyond this: adding it to a side would wipe out the side's digits. */
export const LARGEST_NUMBER = 1e15;

/** A pivot must be at least this share of the largest entry in its row or column, as in threshold LU. */
export const PIVOT_THRESHOLD = 0.01;

/** The most nonzeros that one substitution may add to the matrix. */
export const MOST_FILL = 10;

/** Substitutions that would update more entries than this are not worth examining. */
export const MOST_UPDATES = 150;

/** Rows longer than this have their activity range worked out once a round, not after every change. */
export const LONG_ROW = 64;

/** Another round runs only if the last removed this share of the rows and columns. */
export const WORTHWHILE_ROUND = 0.05;

/** Below this share of rows and columns removed, and of nonzeros, a second model costs more than it saves. */
export const WORTHWHILE_TOTAL = 0.02;

/** Entries that reductions may visit, per nonzero, row and column. It keeps the worst case linear. */
export const WORK_PER_ELEMENT = 100;

/** `a − b`, or zero if all that is left is rounding error. */
export function difference(a: number, b: number): number {
  const result = a - b;
  return Math.abs(result) < ROUNDING * Math.abs(b) ? 0 : result;
}

/** Whether `a` is above `b` by more than rounding error. Either may be infinite. */
export function exceeds(a: number, b: number): boolean {
  return difference(a, b) > 0;
}
