import assert from "node:assert/strict";
import { test } from "node:test";
import { checkRule } from "@pivotkit/lab";
import { solve } from "pivotkit";
import partialPricing from "./index.js";

test("conforms on both engines", () => {
  assert.deepEqual(checkRule(partialPricing).faults, []);
});

test("looks no further than its window", () => {
  const model = "max a + b + c + d + e + f + g + 2h + 3i; a + b + c + d + e + f + g + h + i <= 1";
  assert.equal(solve(model, { rule: "dantzig" }).stats.pivots.phase2, 1);
  assert.equal(solve(model, { rule: partialPricing }).stats.pivots.phase2, 2);
});
