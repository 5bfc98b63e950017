import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { builtInRules } from "@pivotkit/core";
import { parse } from "@pivotkit/modeling";
import { describe, expect, it } from "vitest";
import { DATA } from "../../pivotkit/test/places.ts";
import { checkRule } from "../src/index.ts";
import { solveOn } from "../src/runner/job.ts";

const folder = join(DATA, "netlib");

const SMALLEST = ["afiro", "sc50a", "sc50b", "kb2", "sc105", "blend", "share2b", "recipe"];
const MODELS = {
  tableau: SMALLEST,
  sparse: [...SMALLEST, "stocfor1", "vtpbase", "boeing2", "israel", "share1b"],
};

describe.skipIf(!existsSync(folder)).each(Object.keys(MODELS))("on the %s engine", (engine) => {
  it.each(builtInRules)("$name proves the optimum of small Netlib models", (rule) => {
    const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
    for (const file of MODELS[engine].map((name) => `${name}.mps.gz`)) {
      const { objective, exact } = solveOn(engine, parse(readFileSync(join(folder, file))), { rule });
      expect([file, String(objective), exact]).toEqual([file, expected[file].objective, true]);
    }
  });
});

it.each(builtInRules)("$name passes the conformance check", (rule) => {
  expect(checkRule(rule, { timeLimit: Infinity }).faults).toEqual([]);
});

it.skipIf(!existsSync(folder)).each(["share1b", "scsd6"])(
  "a tiny principal row does not make %s look infeasible",
  (name) => {
    const problem = parse(readFileSync(join(folder, `${name}.mps.gz`)));
    expect(solveOn("sparse", problem, { rule: "smallest-b,dantzig", exact: false }).status).toBe("optimal");
  },
);
