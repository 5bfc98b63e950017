import { expect, test } from "vitest";
import * as plain from "./binary-text.ts";
import * as deflated from "./deflated-binary.ts";

test("a browser gets the same module as Node", () => {
  expect(Buffer.compare(deflated.kernelBinary(), plain.kernelBinary())).toBe(0);
});
