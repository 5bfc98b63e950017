import { verify } from "@pivotkit/core";
import { solveByTableau } from "@pivotkit/modeling";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generateModel } from "./families.ts";

const SEEDED = ["random-dense", "degenerate", "transport", "assignment", "infeasible"];

describe("generateModel", () => {
  it("makes the cube as Klee and Minty's example is usually printed", () => {
    const { objective, constraints } = generateModel("klee-minty", 3);
    const coefficients = (terms) => terms.map(([, value]) => Number(value));
    expect(coefficients(objective.terms)).toEqual([4, 2, 1]);
    expect(constraints.map(({ terms, upper }) => [...coefficients(terms), Number(upper)])).toEqual([
      [1, 5],
      [4, 1, 25],
      [8, 4, 1, 125],
    ]);
  });

  it.each(SEEDED)("gives every %s model the status that its family promises", (family) => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 7 }), fc.maxSafeInteger(), (size, seed) => {
        const problem = generateModel(family, size, seed);
        const result = solveByTableau(problem, {});
        expect(result.status).toBe(family === "infeasible" ? "infeasible" : "optimal");
        expect(verify(problem, result).valid).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it.each(SEEDED)("makes %s depend on the seed and nothing else", (family) => {
    expect(generateModel(family, 6, 1)).toEqual(generateModel(family, 6, 1));
    expect(generateModel(family, 6, 1)).not.toEqual(generateModel(family, 6, 2));
  });

  it("makes degenerate models on which many pivots stall", () => {
    const { stats } = solveByTableau(generateModel("degenerate", 30), {});
    expect(stats.degeneratePivots).toBeGreaterThan(5);
  });

  it("refuses an unknown family and a size out of range", () => {
    expect(() => generateModel("toString", 3)).toThrow(/The families are klee-minty, /);
    expect(() => generateModel("transport", 0)).toThrow(/from 1 to 1000, not 0/);
    expect(() => generateModel("transport", 2.5)).toThrow(/whole number/);
  });
});
