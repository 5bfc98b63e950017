import fc from "fast-check";
import { expect, test } from "vitest";
import { madeFeasible, problems } from "../test/problems.ts";
import { dual, parse, solveByTableau, write } from "./index.ts";

test("the dual of a textbook model is the textbook's", () => {
  const primal = parse("max 3x + 5y + 1; a: x + 2y <= 4; b: 3x - y >= 1; c: x + y = 2; y <= 6");
  expect(write(dual(primal)).text).toBe(`minimize 4 y_a + y_b + 2 y_c + 6 y_y_upper + 1
subject to
  x: y_a + 3 y_b + y_c >= 3
  y: 2 y_a - y_b + y_c + y_y_upper >= 5
  y_a >= 0
  -inf <= y_b <= 0
  free y_c
  y_y_upper >= 0
`);
});

test("strong duality holds, with constants, bounds and ranges, and through the written text", () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.oneof(problems({ crossed: true }), problems().map(madeFeasible)), (problem) => {
      const primal = solveByTableau(problem);
      const other = solveByTableau(parse(write(dual(problem)).text));
      seen.add(primal.status);
      if (primal.status === "optimal") expect(String(other.objective)).toBe(String(primal.objective));
      else if (primal.status === "unbounded") expect(other.status).toBe("infeasible");
      else expect(["infeasible", "unbounded"]).toContain(other.status);
    }),
    { numRuns: 400 },
  );
  expect(seen.size).toBe(3);
});

test("prices whose names would clash stay apart", () => {
  const { variables } = dual(parse("max x; x_upper: x + y <= 9; x <= 4"));
  expect(variables.map(({ name }) => name)).toEqual(["y_x_upper", "y_x_upper_2"]);
});

test("an integer model gives the dual of its relaxation, and says so", () => {
  expect(dual(parse("max x; x <= 1.5; int x")).warnings[0].message).toMatch(/relaxation/);
});
