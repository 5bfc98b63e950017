import { expect, test } from "vitest";
import { negated, numberParts, signAndFactor } from "./number-text.ts";

const style = { decimals: false, maxDigits: 5, precision: 4 };

test.each([
  ["-7/2", false, ["−", ["7", "2"]]],
  ["-7/2", true, ["−", "3.5"]],
  ["-1/3", true, ["≈", "−", "0.3333"]],
  ["12345", true, ["12345"]],
  ["1/300000", false, ["≈", "0.000003333"]],
  ["1/2+(3/4)M", false, [["1", "2"], "+", ["3", "4"], "M"]],
  ["≈-1.5e-9", false, ["≈−1.5e−9"]],
])("%s, with decimals %s", (text, decimals, parts) => {
  expect(numberParts(text, { ...style, decimals })).toEqual(parts);
});

test.each([
  ["0", "0"],
  ["7/2", "-7/2"],
  ["2-3M", "-2+3M"],
  ["-M", "M"],
  ["≈1.5e-9", "≈-1.5e-9"],
])("%s negated is %s, and back", (text, opposite) => {
  expect([negated(text), negated(opposite)]).toEqual([opposite, text]);
});

test("a coefficient of 1 is left unwritten", () => {
  expect([signAndFactor("-1"), signAndFactor("-2+M")]).toEqual([
    ["−", ""],
    ["−", "2-M"],
  ]);
});
