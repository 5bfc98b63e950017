import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { OptionError, solve, verify } from "./index.ts";

const MODEL = "min 2x + 3y; x + y = 4";
const text = JSON.stringify(solve(MODEL));

test("a result may be given as its JSON text", () => {
  expect(verify(MODEL, `\ufeff${text}`)).toEqual({ valid: true, faults: [] });
});

test.each([
  [text.replace('"8"', `8.${"0".repeat(50)}1`), /differ by about 1e-51/],
  [text.replace("{", '{"objective":"7",'), /"objective" comes twice/],
  [text.slice(0, 30), /not valid JSON/],
])("the text is read as strictly as a model (%#)", (forged, fault) => {
  expect(verify(MODEL, forged).faults.join()).toMatch(fault);
});

test("a result and its proof may be the bytes of their files", () => {
  const model = "max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6; int x, y";
  const { proof, ...result } = solve(model);
  const check = (proof) => verify(model, Buffer.from(JSON.stringify(result)), { proof });
  expect([check(Buffer.from(proof)).valid, check(gzipSync(proof)).valid]).toEqual([true, true]);
  expect(check(gzipSync(proof).subarray(0, 40)).faults[0]).toMatch(/^The proof cannot be read/);
  expect(() => check(null)).toThrow(OptionError);
});
