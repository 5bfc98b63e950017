// The floating-point engine by each start on the public collections, against their listed answers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, solve } from "pivotkit";
import { describe, expect, test } from "vitest";
import { DATA, HAS_DATA } from "./places.ts";

const MOST_ROWS = 2500;

describe.skipIf(!HAS_DATA).each(["netlib", "infeasible"])("%s", (collection) => {
  test.each(["dual", "principal-row", "two-phase"])("by the %s start", (start) => {
    const listed = JSON.parse(readFileSync(join(DATA, collection, "expected.json"), "utf8"));
    for (const [file, { rows, status, approx }] of Object.entries(listed)) {
      if (rows > MOST_ROWS) continue;
      const problem = parse(readFileSync(join(DATA, collection, file)));
      const result = solve(problem, { exact: false, relax: true, start });
      // A model that is infeasible by less than the tolerance may be declined, but no answer may be wrong.
      if (status === "infeasible")
        expect(["infeasible", "numerical"], file).toContain(result.limit ?? result.status);
      else expect(Math.abs(result.objective / approx - 1), file).toBeLessThan(1e-7);
    }
  });
});
