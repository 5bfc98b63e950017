import { expect, test } from "vitest";
import { toRational } from "../numbers/numeric.ts";
import { toDoubles } from "./to-doubles.ts";

const [third, half] = ["1/3", "-1/2"].map(toRational);

test("every exact number is rounded, whatever its key, and nothing else", () => {
  const values = { s: third, n: half, d: third, ["__proto__"]: half };
  const result = {
    status: "limit",
    exact: false,
    best: { objective: third, values },
    bound: half,
    warnings: ["1/3"],
  };
  const expected = {
    ...result,
    best: { objective: 1 / 3, values: { s: 1 / 3, n: -0.5, d: 1 / 3, ["__proto__"]: -0.5 } },
    bound: -0.5,
  };
  expect(toDoubles(result)).toEqual(expected);
  expect(toDoubles(structuredClone(result))).toEqual(expected);
  expect(result.bound).toBe(half);
});

test("the copy does not claim to be exact, and its steps are not read", () => {
  const steps = [
    {
      get tableau() {
        throw new Error("read");
      },
    },
  ];
  const copy = toDoubles({ status: "optimal", exact: true, objective: third, steps });
  expect([copy.exact, copy.objective, copy.steps === steps]).toEqual([false, 1 / 3, true]);
});

test.each([
  [third],
  [{ x: third }],
  [undefined],
  [{ status: "optimal", objective: "1/3" }],
  [{ status: "limit", best: { objective: "1/3" } }],
])("a part of a result, or its JSON, is refused (%#)", (given) => {
  expect(() => toDoubles(given)).toThrow("toDoubles takes a whole result");
});
