// Random models with every kind of bound and side, and exact solves of them by either engine.
import { solveByTableau } from "@pivotkit/modeling";
import { solveSparse } from "@pivotkit/sparse";
import fc from "fast-check";

export const ENGINES = [
  ["tableau", (problem) => solveByTableau(problem)],
  ["tableau, two-phase", (problem) => solveByTableau(problem, { start: "two-phase" })],
  ["sparse", (problem) => solveSparse(problem, { presolve: false })],
  ["sparse, presolved", (problem) => solveSparse(problem, { presolve: true })],
];

/** Numbers come from −`spread` to `spread`: a small spread makes ties and dependent rows, a large one none. */
export function models(spread, { rows = 4, columns = 4 } = {}) {
  const number = fc.noBias(fc.integer({ min: -spread, max: spread }));
  const kinds = fc.constantFrom("lower", "lower", "upper", "upper", "both", "both", "equal", "none");
  const sides = fc.tuple(kinds, number, number).map(([kind, a, b]) => ({
    lower: kind === "equal" ? a : kind === "lower" || kind === "both" ? Math.min(a, b) : null,
    upper: kind === "equal" ? a : kind === "upper" || kind === "both" ? Math.max(a, b) : null,
  }));
  const bounds = fc.oneof(sides, sides, fc.constant({ lower: 0, upper: null }));
  return fc.integer({ min: 1, max: columns }).chain((n) => {
    const each = (item) => fc.array(item, { minLength: n, maxLength: n });
    const terms = each(number).map((entries) => entries.map((entry, j) => [`x${j}`, entry]));
    return fc.record({
      objective: fc.record({ sense: fc.constantFrom("min", "max"), terms, constant: number }),
      variables: each(bounds).map((list) => list.map((own, j) => ({ name: `x${j}`, ...own }))),
      constraints: fc
        .array(fc.tuple(terms, sides), { maxLength: rows, size: "max" })
        .map((list) => list.map(([terms, own], i) => ({ name: `r${i}`, terms, ...own }))),
    });
  });
}

/** Checks `numRuns` models that have the given status. */
export function forModels(arbitrary, solve, status, numRuns, test) {
  const property = fc.property(arbitrary, (problem) => {
    const result = solve(problem);
    fc.pre(result.status === status);
    test(problem, result);
  });
  fc.assert(property, { numRuns });
}
