import { toRational } from "@pivotkit/core";
import { seededRandom } from "@pivotkit/core/engine";
import { solveInteger } from "@pivotkit/integer";
import { parse } from "@pivotkit/modeling";
import { describe, expect, test } from "vitest";
import { analyze } from "../src/index.ts";
import { noteRounding } from "../src/internal.ts";

function explained(model, options) {
  const problem = typeof model === "string" ? parse(model) : model;
  return analyze(problem, solveInteger(problem, { exact: options.exact }), options);
}
const conflictOf = (model, options) => explained(model, { conflict: true, ...options }).conflict;

describe("a conflict", () => {
  test("that only integrality causes names its constraints and their integer variables", () => {
    const conflict = conflictOf("max z; cap: x + z <= 9; odd: x + y = 3; same: x - y = 0; int x, y, z");
    expect(conflict).toMatchObject({ constraints: ["odd", "same"], minimal: true, proof: [] });
    expect(conflict.integrality.variables.toSorted()).toEqual(["x", "y"]);
  });

  test("of the relaxation keeps its arithmetic, unless integrality makes part of it needless", () => {
    expect(conflictOf("min x; a: x >= 3; b: 2x <= 4; int x").proof).toHaveLength(2);
    expect(conflictOf("min x; a: 2x + 2y = 7; b: x + y <= 2; int x, y").constraints).toEqual(["a"]);
  });

  test("of bounds with no whole number between them has no constraint", () => {
    const variables = [{ name: "x", lower: "1/5", upper: "4/5", integer: true }];
    const conflict = conflictOf(
      { variables, constraints: [{ terms: { x: 1, y: 1 }, upper: 4 }] },
      { exact: false },
    );
    expect([conflict.constraints, conflict.bounds.map(({ limit }) => limit)]).toEqual([[], [0.2, 0.8]]);
  });

  test("is infeasible and minimal by enumeration", () => {
    const random = seededRandom(1);
    const whole = (count) => Math.floor(random() * count);
    const names = ["a", "b", "c", "d"];
    const points = Array.from({ length: 3 ** 4 }, (_, n) => names.map((_, j) => Math.floor(n / 3 ** j) % 3));
    const meets = (point, { terms, lower, upper }) => {
      const sum = terms.reduce((total, [, a], j) => total + a * point[j], 0);
      return lower <= sum && sum <= upper;
    };
    const canHold = (rows) => points.some((point) => rows.every((row) => meets(point, row)));
    let byIntegrality = 0;
    for (let round = 0; round < 60; round++) {
      const constraints = Array.from({ length: 7 }, (_, i) => {
        const terms = names.map((name) => [name, whole(9) - 4]);
        const middle = Math.round(terms.reduce((sum, [, a], j) => sum + a * (0.5 + j / 3), 0));
        return { name: `r${i}`, terms, lower: middle - whole(2), upper: middle + whole(2) };
      });
      if (canHold(constraints)) continue;
      const variables = names.map((name) => ({ name, upper: 2, integer: true }));
      const conflict = conflictOf({ constraints, variables });
      const members = constraints.filter(({ name }) => conflict.constraints.includes(name));
      expect([conflict.minimal, canHold(members)]).toEqual([true, false]);
      for (const member of members) expect(canHold(members.filter((row) => row !== member))).toBe(true);
      if (conflict.integrality) byIntegrality++;
    }
    expect(byIntegrality).toBeGreaterThan(10);
  });
});

// n = 2 leaves 3 units of room, so y = 3, and each further unit is worth 1.
test.each([undefined, false])(
  "sensitivity and activities hold with the integers fixed (exact: %s)",
  (exact) => {
    const { objective, sensitivity, activities } = explained("max 5n + y; room: 4n + y <= 11; int n", {
      sensitivity: true,
      activities: true,
      exact,
    });
    const number = exact === false ? Number : toRational;
    expect(sensitivity).toMatchObject({ integersFixed: true, unique: null });
    expect(sensitivity.constraints.room).toMatchObject({
      shadowPrice: number(1),
      range: { lower: number(8) },
    });
    expect([objective, activities.room.activity]).toEqual([number(13), number(11)]);
  },
);

test.each(["min x; 2x - 2y = 1; int x, y", "min x; 2x = 1; 3y >= 1; y <= 0.333333333333; int x"])(
  "rounding is not blamed for %s",
  (text) => {
    const problem = parse(text);
    expect(noteRounding(problem, solveInteger(problem))).not.toHaveProperty("rounding");
  },
);
