// Large real models, each of which has some trait that a simplex solver can stumble on.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, solve } from "pivotkit";
import { describe, expect, test } from "vitest";
import { DATA } from "./places.ts";

const folder = join(DATA, "large");

describe.skipIf(!existsSync(folder))(
  "floating point agrees with the proof, with no warning and few pivots",
  () => {
    // Each limit is one and a half times the iterations of HiGHS, or else its presolve solves the model.
    test.each([
      ["model11", "dear elastic columns", 10_000],
      ["bas1lp", "hardly any costs", 1650],
      ["primagaz", "a few very long rows", 2550],
      ["zz", "sides of 10²⁴", 1000],
      ["delfland", "errors that scaling hides", 380],
      ["model1", "errors that scaling hides", 500],
      ["rlf.pre.dual", "free columns with costs", 880],
      ["sc205", "dense columns", 3950],
    ])("%s, with %s", (name, _, mostPivots) => {
      const problem = { ...parse(readFileSync(join(folder, `${name}.mps.gz`))), warnings: [] };
      const proved = solve(problem, { relax: true });
      const { objective, warnings, stats } = solve(problem, { exact: false, relax: true });
      expect([proved.status, proved.exact, warnings]).toEqual(["optimal", true, []]);
      expect(Math.abs(objective - proved.objective)).toBeLessThan(1e-9 * (1 + Math.abs(objective)));
      expect(stats.pivots.phase1 + stats.pivots.phase2).toBeLessThan(mostPivots);
    });
  },
);
