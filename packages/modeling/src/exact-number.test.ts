import { toRational } from "@pivotkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDecimal } from "./exact-number.ts";
import { decimalText } from "./writing/decimals.ts";

test.each([
  ["0.1", 0.1],
  ["-0.0", 0],
  ["+1.5D+2", 150],
  ["1.000000000000000000000", 1],
  ["0.30000000000000004", 0.30000000000000004],
  ["0.10000000000000001", "0.10000000000000001"],
  ["4.9e-324", "4.9e-324"],
  ["1E400", "1e400"],
  ["0x10", undefined],
  ["Infinity", undefined],
  [".", undefined],
  ["", undefined],
])("%j reads as %j", (text, value) => expect(readDecimal(text)).toBe(value));

test("reading and writing a decimal keep its exact value", () => {
  const decimals = fc.stringMatching(/^-?\d{1,20}(\.\d{0,20})?(e[-+]?\d{1,3})?$/);
  fc.assert(
    fc.property(decimals, (text) => {
      const value = readDecimal(text);
      expect(String(toRational(value))).toBe(String(toRational(text)));
      expect(String(toRational(decimalText(value)))).toBe(String(toRational(text)));
    }),
    { numRuns: 1000 },
  );
});
