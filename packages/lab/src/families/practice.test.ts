// Each kind is checked by listing every vertex with Cramer's rule, which shares nothing with the generator.
import fc from "fast-check";
import { expect, test } from "vitest";
import { generateModel } from "./families.ts";

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** Bareiss's elimination. */
function determinant(matrix) {
  const rows = matrix.map((row) => [...row]);
  let [sign, previous] = [1, 1];
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0);
    if (pivot < 0) return 0;
    if (pivot !== k) [rows[k], rows[pivot], sign] = [rows[pivot], rows[k], -sign];
    for (let i = k + 1; i < rows.length; i++)
      rows[i] = rows[i].map((entry, j) => (entry * rows[k][k] - rows[i][k] * rows[k][j]) / previous);
    previous = rows[k][k];
  }
  return sign * previous;
}

const subsets = (items, count) =>
  count === 0
    ? [[]]
    : items.flatMap((item, k) => subsets(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));

/** The vertices of `a·x ≤ b`, each with the number of sides through it. */
function vertices(sides, n) {
  const found = new Map();
  for (const chosen of subsets(sides, n)) {
    const d = determinant(chosen.map(({ a }) => a));
    if (d === 0) continue;
    const x = chosen.map((_, j) => Math.sign(d) * determinant(chosen.map(({ a, b }) => a.with(j, b))));
    const slacks = sides.map(({ a, b }) => b * Math.abs(d) - dot(a, x));
    const point = x.map((value) => value / Math.abs(d));
    if (slacks.every((slack) => slack >= 0))
      found.set(String(point), {
        point,
        x,
        d: Math.abs(d),
        tight: slacks.filter((slack) => slack === 0).length,
      });
  }
  return [...found.values()];
}

function factsOf({ objective, constraints }, n) {
  const units = Array.from({ length: n }, (_, j) => Array.from({ length: n }, (_, k) => (j === k ? 1 : 0)));
  const dense = (terms, sign = 1) => units.map((_, j) => sign * (new Map(terms).get(`x${j + 1}`) ?? 0));
  const rows = constraints.map(({ terms, lower, upper }) =>
    upper === undefined ? { a: dense(terms, -1), b: -lower } : { a: dense(terms), b: upper },
  );
  const sides = [...rows, ...units.map((unit) => ({ a: unit.map((entry) => -entry), b: 0 }))];
  const costs = dense(objective.terms);
  const corners = vertices(sides, n);
  const best = Math.max(...corners.map(({ x, d }) => dot(costs, x) / d));
  const rays = vertices([...sides.map(({ a }) => ({ a, b: 0 })), { a: units.map(() => 1), b: 1 }], n);
  const isUnbounded = corners.length > 0 && rays.some(({ x }) => dot(costs, x) > 0);
  const optima = isUnbounded ? [] : corners.filter(({ x, d }) => dot(costs, x) / d === best);
  return {
    kind: {
      isFeasible: corners.length > 0,
      isUnbounded,
      hasFeasibleOrigin: rows.every(({ b }) => b >= 0),
      optima: Math.min(optima.length, 2),
    },
    optima,
    coefficients: [...costs, ...rows.flatMap(({ a }) => a)],
    limits: rows.map(({ b }) => b),
  };
}

const PLAIN = { isFeasible: true, isUnbounded: false, hasFeasibleOrigin: true, optima: 1 };

test.each([
  ["practice-first-phase", { hasFeasibleOrigin: false }, 0],
  ["practice-degenerate", {}, 1],
  ["practice-unbounded", { isUnbounded: true, optima: 0 }],
  ["practice-infeasible", { isFeasible: false, hasFeasibleOrigin: false, optima: 0 }],
  ["practice-several-optima", { optima: 2 }],
])("every %s model is of its kind, in small whole numbers", (family, differences, extraSides) => {
  const property = fc.property(fc.integer({ min: 2, max: 4 }), fc.maxSafeInteger(), (n, seed) => {
    const { kind, optima, coefficients, limits } = factsOf(generateModel(family, n, seed), n);
    expect(kind).toEqual({ ...PLAIN, ...differences });
    expect(coefficients.filter((value) => !Number.isInteger(value) || Math.abs(value) > 24)).toEqual([]);
    expect(limits.filter((value) => !Number.isInteger(value) || Math.abs(value) > 99)).toEqual([]);
    if (extraSides === undefined) return;
    expect(optima[0].tight).toBe(n + extraSides);
    expect(optima[0].point.every(Number.isInteger)).toBe(true);
  });
  fc.assert(property, { numRuns: 150 });
});

test("a seed gives one problem, and a class of thirty hardly the same twice", () => {
  const textOf = (seed) => JSON.stringify(generateModel("practice-several-optima", 2, seed));
  expect(textOf(7)).toBe(textOf(7));
  expect(new Set(Array.from({ length: 30 }, (_, seed) => textOf(seed))).size).toBeGreaterThan(28);
});

test("one variable is too few", () => {
  expect(() => generateModel("practice-degenerate", 1)).toThrow(/from 2 to 4, not 1/);
});
