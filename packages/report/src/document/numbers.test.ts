import { rational, toRational } from "@pivotkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "./document.ts";
import { formatDecimal, formatFraction, numberSpan, numberWithDecimal } from "./numbers.ts";

test.each([
  ["265/8", "33.125"],
  ["-1/3", "≈-0.3333333333"],
  ["2/3", "≈0.6666666667"],
  ["0.99999999999", "≈1"],
  ["1e-400", "1e-400"],
  ["-25e399", "-2.5e+400"],
  ["300000000000", "300000000000"],
  ["0.00012", "0.00012"],
  ["0", "0"],
])("%s is the decimal %s", (value, text) => {
  expect(formatDecimal(toRational(value))).toBe(text);
});

test("a decimal is within rounding of the quotient, and unmarked only if it is exact", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1 }), (a, b) => {
      const value = rational(BigInt(a), BigInt(b));
      const text = formatDecimal(value);
      expect(Math.abs(Number(text.replace("≈", "")) - a / b)).toBeLessThanOrEqual(Math.abs(a / b) * 6e-10);
      expect(toRational(text.replace("≈", "")).equals(value)).toBe(!text.startsWith("≈"));
    }),
  );
});

test("long fractions are abbreviated", () => {
  const long = rational(10n ** 39n + 3n, 7n);
  expect(formatFraction(long)).toBe("1000…0003 (40 digits)/7");
  expect(numberSpan(long).text).toBe("≈1.428571429e+38");
});

test("a decimal stands beside a fraction, but not beside an integer or a double", () => {
  const shown = [toRational("265/8"), toRational(8), 0.1 + 0.2, -Infinity].map(numberWithDecimal);
  expect(shown.map(plainText)).toEqual(["265/8 (33.125)", "8", "0.3", "-∞"]);
});
