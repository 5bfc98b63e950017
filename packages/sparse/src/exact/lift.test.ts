import { toRational } from "@pivotkit/core";
import { Run, runEngine } from "@pivotkit/core/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toFloatModel } from "../float-model.ts";
import { solveFloat } from "../host/solve-float.ts";
import { solveSparse } from "../solve-sparse.ts";
import { liftAnswer } from "./lift.ts";

// A result is `exact` only if the verifier, which shares no code with the lift, has accepted its proof.

function problems(number, most) {
  const gap = number.map((value) => toRational(value).abs());
  const sides = fc.tuple(fc.nat(7), number, gap).map(([kind, at, width]) => {
    const range = { lower: at, upper: toRational(at).add(width) };
    const above = { lower: null, upper: at };
    return [
      { lower: 0 },
      { lower: 0 },
      { lower: at },
      above,
      range,
      range,
      { lower: at, upper: at },
      { lower: null },
    ][kind];
  });
  return fc.integer({ min: 1, max: most }).chain((columns) => {
    const each = (item) => fc.array(item, { minLength: columns, maxLength: columns });
    const terms = each(fc.oneof(fc.constant(0), number, number)).map((row) =>
      row.map((value, j) => [`x${j}`, value]),
    );
    return fc.record({
      variables: each(sides).map((all) => all.map((bounds, j) => ({ name: `x${j}`, ...bounds }))),
      objective: fc.record({ sense: fc.constantFrom("min", "max"), terms, constant: number }),
      constraints: fc.array(
        fc.tuple(terms, sides).map(([terms, bounds]) => ({ terms, ...bounds })),
        { maxLength: most },
      ),
    });
  });
}

const small = fc.integer({ min: -3, max: 3 });
const powers = (most) =>
  fc.tuple(small, fc.integer({ min: -most, max: most })).map(([digit, power]) => `${digit}e${power}`);
const nearlyWhole = fc
  .tuple(small, powers(12))
  .map(([whole, part]) => toRational(part).mul(toRational("1e-20")).add(whole));

/** Lifts a made-up floating-point solution. Without `refining`, every later solve fails as well. */
function liftFrom(problem, { codes, status, refining }, options = {}) {
  const run = new Run(options, "sparse", "dual");
  return runEngine(problem, run, { exact: true }, (indexed) => {
    const model = toFloatModel(indexed);
    const basis = Uint8Array.from(model.cost, (_, k) => codes[k % codes.length]);
    const junk = Float64Array.from(basis, (code, k) => (code === 0 ? (k % 3) - 1 : 0));
    const solution = { status, basis, values: junk, reducedCosts: junk, violation: junk, entering: 0 };
    const resolve = (correction, from) =>
      refining
        ? solveFloat(correction, run, { start: "cleanup", basis: from, scaled: true })
        : { ...solution, status: "failed", basis: from };
    return liftAnswer(indexed, model, solution, resolve, run);
  });
}

const fromSlacks = (columns, rows) => ({
  codes: [...Array(columns).fill(1), ...Array(rows).fill(0)],
  status: "failed",
  refining: false,
});

describe("from any basis and any claim", () => {
  const guesses = fc.record({
    codes: fc.array(fc.constantFrom(0, 0, 1, 2, 3), { minLength: 1, maxLength: 24, size: "max" }),
    status: fc.constantFrom("optimal", "infeasible", "unbounded", "failed"),
    refining: fc.boolean(),
  });

  it("the lift reaches a proof", () => {
    const seen = new Set();
    fc.assert(
      fc.property(fc.oneof(problems(small, 5), problems(small, 12)), guesses, (problem, guess) => {
        const result = liftFrom(problem, guess);
        expect(result.message).toBeUndefined();
        expect(result.exact).toBe(true);
        seen.add(result.status);
      }),
      { numRuns: 500 },
    );
    expect(seen).toEqual(new Set(["optimal", "infeasible", "unbounded"]));
  });

  const beale = {
    objective: { sense: "min", terms: { a: -0.75, b: 20, c: -0.5, d: 6 } },
    constraints: [
      { terms: { a: 0.25, b: -8, c: -1, d: 9 }, upper: 0 },
      { terms: { a: 0.5, b: -12, c: -0.5, d: 3 }, upper: 0 },
      { terms: { c: 1 }, upper: 1 },
    ],
  };

  it("exact pivots get out of Beale's cycle, and are counted", () => {
    const { objective, stats } = liftFrom(beale, fromSlacks(4, 3));
    expect(String(objective)).toBe("-5/4");
    expect(stats.safeguards.exactPivot).toBeGreaterThan(6);
    expect(stats.pivots.phase2).toBe(stats.safeguards.exactPivot);
  });

  it("exact pivots keep to the pivot limit", () => {
    expect(liftFrom(beale, fromSlacks(4, 3), { maxPivots: 3 })).toMatchObject({
      limit: "pivots",
      exact: false,
    });
  });
});

describe("models that doubles get wrong", () => {
  it.each([
    ["differ by 1e-20", nearlyWhole],
    ["run from 1e-30 to 1e30", powers(30)],
    ["run from 1e-500 to 1e500", powers(500)],
  ])("are proved when their numbers %s", (_, number) => {
    fc.assert(
      fc.property(
        problems(number, 6),
        fc.constantFrom("dual", "principal-row", "two-phase"),
        (problem, start) => {
          const result = solveSparse(problem, { start });
          expect(result.message).toBeUndefined();
          expect(result.exact).toBe(true);
        },
      ),
      { numRuns: 200 },
    );
  });

  it("are infeasible by 1e-20", () => {
    const terms = { x: 1, y: 1 };
    const result = solveSparse({
      constraints: [
        { terms, lower: "1.00000000000000000001" },
        { terms, upper: 1 },
      ],
    });
    expect(result).toMatchObject({ status: "infeasible", exact: true });
  });

  it("are bounded by a coefficient that no double holds", () => {
    const { objective } = solveSparse({
      objective: { sense: "max", terms: { x: 1 } },
      constraints: [{ terms: { x: "1e-400", y: 1 }, upper: 0.3 }],
    });
    expect(String(objective)).toBe(`3${"0".repeat(399)}`);
  });

  it("are mended by refinement alone when two costs are a hair apart", () => {
    const results = [
      ["1", "1.000000000000000000001"],
      ["1.000000000000000000001", "1"],
    ].map(([x, y]) =>
      solveSparse({
        objective: { sense: "min", terms: { x, y } },
        constraints: [{ terms: { x: 1, y: 1 }, lower: 1 }],
      }),
    );
    expect(results.map(({ objective }) => String(objective))).toEqual(["1", "1"]);
    expect(results.map(({ stats }) => stats.safeguards?.refinement ?? 0).sort()).toEqual([0, 1]);
    expect(results.some(({ stats }) => stats.safeguards?.exactPivot)).toBe(false);
  });

  // The entries of the inverse of the Hilbert matrix of order n add up to n².
  it.each([5, 14, 30])("have the Hilbert matrix of order %i", (order) => {
    const names = Array.from({ length: order }, (_, j) => `x${j}`);
    const result = solveSparse({
      variables: names.map((name) => ({ name, lower: null })),
      objective: { sense: "min", terms: names.map((name) => [name, 1]) },
      constraints: names.map((_, i) => ({
        terms: names.map((name, j) => [name, `1/${i + j + 1}`]),
        equal: 1,
      })),
    });
    expect(String(result.objective)).toBe(String(order ** 2));
    expect(result.stats.largestBits).toBeGreaterThan(order);
  });
});
