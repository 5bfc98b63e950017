import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { toRational } from "../numbers/numeric.ts";
import { asDouble, entry, minusMultiple, rowOf } from "./row.ts";

const fraction = fc.tuple(fc.bigInt(-40n, 40n), fc.bigInt(1n, 36n)).map(([n, d]) => new Fraction(n, d));
const fractions = fc.array(fraction, { minLength: 5, maxLength: 5 });
const rowFrom = (values) =>
  rowOf(
    5,
    values.map((value, j) => [j, toRational(value)]),
  );

test("a row operation agrees with fraction.js, and leaves the least denominator", () => {
  fc.assert(
    fc.property(fractions, fractions, (a, b) => {
      const row = rowFrom(a);
      const expected = a.map((value, j) => value.sub(a[0].mul(b[j])));
      const result = minusMultiple(row, row.cells[0], rowFrom(b));
      expect(expected.map((_, j) => String(entry(result, j)))).toEqual(
        expected.map((value) => value.toFraction()),
      );
      expect(result.denominator).toBe(expected.reduce((least, { d }) => new Fraction(least).lcm(d).n, 1n));
    }),
    { numRuns: 300 },
  );
});

test("doubles stay finite and keep their sign beyond a double's range", () => {
  const huge = 10n ** 400n;
  expect(asDouble(3n * huge, 2n * huge)).toBe(1.5);
  expect(asDouble(-1n, huge)).toBe(-Number.MIN_VALUE);
  expect(asDouble(huge, 1n)).toBe(Number.MAX_VALUE);
});
