import { solveSparse } from "@pivotkit/sparse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../src/index.ts";
import { noteRounding } from "../src/internal.ts";

const noted = (problem, options) => noteRounding(problem, solveSparse(problem), options);
const shares = (share, ...others) => ({
  constraints: [
    { name: "all", terms: { a: 1, b: 1, c: 1 }, equal: 100 },
    ...["a", "b", "c"].map((name) => ({ name: `s${name}`, terms: { [name]: 1 }, equal: share })),
    ...others,
  ],
});

test("thirds that miss their total stay infeasible, with the miss, the rows, the cause and the way out", () => {
  const problem = shares("33.3333333333");
  const { status, exact, warnings, rounding } = noted(problem);
  expect([status, exact, warnings]).toEqual(["infeasible", true, [rounding]]);
  expect(rounding).toMatch(/only 1e-10, in constraints all, sa, sb, sc\..*rounding.*--float.*will answer/);
  expect(solveSparse(problem, { exact: false }).status).toBe("optimal");
  expect(noteRounding(problem, analyze(problem, solveSparse(problem), { conflict: true })).rounding).toBe(
    rounding,
  );
});

test("a sum made in doubles is noted with the bounds that it passes", () => {
  const variables = [0.1, 0.2].map((upper, j) => ({ name: `x${j}`, upper }));
  const constraints = [{ name: "total", terms: { x0: 1, x1: 1 }, equal: 0.1 + 0.2 }];
  expect(noted({ variables, constraints }).rounding).toMatch(
    "only 4e-17, in constraint total with the bounds of x0, x1.",
  );
});

test("floating point is not promised where it too finds no solution", () => {
  const problem = { variables: [{ name: "x", lower: 0.1 + 0.2, upper: 0.3 }] };
  expect(solveSparse(problem, { exact: false }).status).toBe("infeasible");
  expect(noted(problem).rounding).toMatch(/only 4e-17, in the bounds of x\..*too strict/);
});

test("a real conflict is not put down to rounding, though the certificate is of a slight one", () => {
  const problem = shares("33.3333333333", { terms: { z: 1 }, upper: -1 });
  const slight = solveSparse(shares("33.3333333333"));
  expect(noteRounding(problem, slight).warnings).toEqual([]);
});

test("two sides are noted just when their gap is within both tolerances", () => {
  const sides = fc.integer({ min: 0, max: 1000 });
  fc.assert(
    fc.property(sides, fc.integer({ min: 1, max: 400 }), (side, digits) => {
      const constraints = [
        { terms: { x: 1, y: 2 }, upper: side },
        { terms: { x: 1, y: 2 }, lower: `${side}.${"1".padStart(digits, "0")}` },
      ];
      expect("rounding" in noted({ constraints })).toBe(digits >= 7);
    }),
    { examples: [6, 7].map((digits) => [5, digits]) },
  );
});

test("a limit leaves the answer standing, and says what was not decided", () => {
  const { status, warnings } = noted(shares("33.3333333333"), { timeLimit: 0 });
  expect([status, warnings]).toEqual(["infeasible", [expect.stringMatching(/not decided/)]]);
});
