import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, it } from "vitest";
import { toRational } from "./numeric.ts";
import { rational } from "./rational.ts";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

describe("reading a number", () => {
  it.each([
    [0.1, "1/10"],
    [-0, "0"],
    [1e-9, "1/1000000000"],
    [0.123456789012, "30864197253/250000000000"],
    [0.1 + 0.2, "7500000000000001/25000000000000000"],
    [1e23, `1${"0".repeat(23)}`],
    [-7n, "-7"],
    ["1e-3", "1/1000"],
    [" +.5 ", "1/2"],
    ["5.", "5"],
    ["1.5/-0.25", "-6"],
    ["1E400", `1${"0".repeat(400)}`],
    [new Fraction(-2, 6), "-1/3"],
    [{ s: -1n, n: 2n, d: 4n }, "-1/2"],
  ])("takes %s exactly", (value, text) => {
    expect(toRational(value).toString()).toBe(text);
  });

  it.each([NaN, Infinity, "", ".", "1e", "0x10", "1,5", "1 2", "1/0", "1/2/3", "1e99999", null, {}, true])(
    "refuses %s",
    (value) => {
      expect(() => toRational(value)).toThrow(RangeError);
    },
  );

  it("takes a double as its shortest decimal text", () => {
    const decimal = fc
      .tuple(fc.maxSafeInteger(), fc.nat(20))
      .map(([digits, places]) => +`${digits}e-${places}`);
    fc.assert(
      fc.property(fc.oneof(finite, decimal), (value) => {
        expect(toRational(value)).toEqual(toRational(String(value)));
      }),
      { numRuns: 3000 },
    );
  });
});

describe("a Rational", () => {
  it("rounds to the double that JavaScript reads from the same decimal", () => {
    const exponent = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -352, max: -330 }));
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 25n), exponent, (digits, power) => {
        expect(toRational(`-${digits}e${power}`).valueOf()).toBe(Number(`-${digits}e${power}`));
      }),
      { numRuns: 5000 },
    );
  });

  it("rounds a tie to even, and anything past it up", () => {
    expect(rational(2n ** 53n + 1n).valueOf()).toBe(2 ** 53);
    expect(rational(((2n ** 53n + 1n) << 2000n) + 1n, 1n << 2000n).valueOf()).toBe(2 ** 53 + 2);
    expect(rational(1n, 1n << 1075n).valueOf()).toBe(0);
    expect(rational((1n << 100n) + 1n, 1n << 1175n).valueOf()).toBe(Number.MIN_VALUE);
  });

  it("prints in lowest terms, and works with fraction.js", () => {
    expect(JSON.stringify([rational(530n, -16n), rational(0n, -3n)])).toBe('["-265/8","0"]');
    expect(rational(1n, 3n).add(rational(1n, 6n)).toFraction()).toBe("1/2");
  });
});
