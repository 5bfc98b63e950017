import { expect, test } from "vitest";
import { checkEntries } from "./check-entries.ts";

test.each([
  ["6/4", "3/2", "right"],
  [" −1,5 ", "-3/2", "right"],
  ["0.33", "1/3", "right"],
  [".667", "2/3", "right"],
  ["0", "0", "right"],
  ["4 - 7m", "-7M+4", "right"],
  ["(1+5M)/3", "(5/3)M+1/3", "right"],
  ["5/3M+1/3", "(5/3)M+1/3", "right"],
  ["-(7/3)M+4/3", "-(7/3)M+4/3", "right"],
  ["-M/2", "-(1/2)M", "right"],
  ["0.3", "1/3", "wrong"],
  ["0.66", "2/3", "wrong"],
  ["3/2", "-3/2", "wrong"],
  ["4", "2M+4", "wrong"],
  ["1/0", "1", "unreadable"],
  ["1 1/2", "3/2", "unreadable"],
  ["2 +", "2", "unreadable"],
  ["-", "0", "unreadable"],
  ["MM", "0", "unreadable"],
  ["x", "0", "unreadable"],
])("%j for %s is %s", (typed, expected, mark) => {
  expect(checkEntries({ cell: { typed, expected } })).toEqual({ cell: mark });
});
