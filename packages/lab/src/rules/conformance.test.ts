import { beforeAll, describe, expect, it, vi } from "vitest";
import partialPricing from "../../../../examples/pivotkit-rule-partial-pricing/index.js";
import { checkRule } from "./conformance.ts";

// With the engines' clock stopped, only the guard's cut-off counts time against a rule.
beforeAll(() => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  return () => clock.mockRestore();
});

describe("checkRule", () => {
  it.each(["steepest-edge", "random-edge", "first-row", partialPricing])(
    "passes a sound rule (%#)",
    (rule) => {
      expect(checkRule(rule, { timeLimit: Infinity })).toEqual({ valid: true, faults: [] });
    },
  );

  it.each(["principalRow", "entering", "leaving"])(
    "finds an illegal choice in %s on both engines",
    (hook) => {
      const { valid, faults } = checkRule({ name: "bad", [hook]: () => 0 });
      expect(valid).toBe(false);
      expect(faults).toEqual([
        expect.stringMatching(`^Rule "bad" returned 0 from ${hook}.*tableau engine`),
        expect.stringMatching(`^Rule "bad" returned 0 from ${hook}.*sparse engine`),
      ]);
    },
  );

  it("finds a rule that throws", () => {
    const rule = { name: "bad", entering: (columns, view) => view.profit(columns[0]) };
    expect(checkRule(rule).faults[0]).toMatch(/"bad" threw in entering: view.profit is not a function/);
  });

  it("stops a rule that never returns", () => {
    const rule = {
      name: "stuck",
      entering() {
        for (;;);
      },
    };
    // On a slow machine the limit may come before the hook does, and is then doubled.
    let fault;
    let timeLimit = 0.1;
    do [fault] = checkRule(rule, { timeLimit: (timeLimit *= 2) }).faults;
    while (/did not finish within/.test(fault));
    expect(fault).toMatch(/"stuck" did not return from entering/);
  });

  it("finds memory that outlives a solve", () => {
    let calls = 0;
    const rule = { name: "leaky", entering: (columns) => columns[calls++ % columns.length] };
    expect(checkRule(rule).faults[0]).toMatch(/"leaky" chose differently in a second solve/);
  });

  it("holds a rule to its claim to terminate", () => {
    const rule = { name: "topmost", leaving: (rows) => rows[0] };
    expect(checkRule(rule).valid).toBe(true);
    expect(checkRule({ ...rule, terminates: true }).faults[0]).toMatch(/claims to terminate, but it cycled/);
  });

  it.each([undefined, {}, { name: "idle" }])("says that %j is not a rule", (value) => {
    expect(checkRule(value).valid).toBe(false);
  });
});

it("checks branch and node on integer models", () => {
  expect(
    checkRule({ name: "ends", branch: (columns) => columns.at(-1), node: (nodes) => nodes[0] }).faults,
  ).toEqual([]);
  expect(checkRule({ name: "zero", branch: () => 0 }).faults).toEqual([
    expect.stringMatching(/from branch.*knapsack/),
  ]);
  let calls = 0;
  const forgetful = { name: "forgetful", node: (nodes) => nodes[calls++ % nodes.length] };
  expect(checkRule(forgetful).faults).toEqual([expect.stringContaining("chose differently")]);
});
