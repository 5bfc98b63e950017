import { rational } from "@pivotkit/core";
import { indexProblem, Run } from "@pivotkit/core/engine";
import { expect, it } from "vitest";
import { solveSparse } from "../solve-sparse.ts";
import { factorBasis } from "./factor-basis.ts";

// Hillier and Lieberman's Wyndor Glass model, whose final table is in the book. Variables 2 to 4 are activities.
const wyndor = {
  objective: { sense: "max", terms: { x: 3, y: 5 } },
  constraints: [
    { terms: { x: 1 }, upper: 4 },
    { terms: { y: 2 }, upper: 12 },
    { terms: { x: 3, y: 2 }, upper: 18 },
  ],
};
const text = (numbers) => numbers.map(({ num, den }) => rational(num, den)).join(" ");

it("gives the final table of the book", () => {
  const table = factorBasis(indexProblem(wyndor), solveSparse(wyndor).basis, new Run({}, "sparse", "dual"));
  expect(table.basic).toEqual([0, 1, 2]);
  expect(text(table.values())).toBe("2 6 2 12 18");
  expect(text(table.reducedCosts())).toBe("0 0 0 3/2 1");
  const [first] = table.rows();
  expect(text(first.numerators.map((num) => ({ num, den: first.denominator })))).toBe("1 0 0 1/3 -1/3");
});
