// The paper's method on real models: the principal-row start, on the exact tableau, through the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DATA, HAS_DATA } from "./places.ts";
import { pivotkit } from "./run-command.ts";

const COLLECTIONS = {
  netlib: "afiro sc50a sc50b kb2 blend sc105 share2b stocfor1 recipe share1b",
  infeasible: "itest2 itest6 galenet bgprtr forest6 woodinfe",
};

describe.skipIf(!HAS_DATA).each(Object.entries(COLLECTIONS))("%s", (collection, names) => {
  test.each(names.split(" "))("%s is answered and proved", (name) => {
    const model = join(DATA, collection, `${name}.mps.gz`);
    const expected = JSON.parse(readFileSync(join(DATA, collection, "expected.json"), "utf8"))[
      `${name}.mps.gz`
    ];
    const { stdout } = pivotkit(["solve", model, "--engine", "tableau", "--json"]);
    const result = JSON.parse(stdout);
    expect([result.status, result.objective, result.exact]).toEqual([
      expected.status,
      expected.objective,
      true,
    ]);
    expect(result.stats).toMatchObject({ engine: "tableau", start: "principal-row" });
    expect(pivotkit(["verify", model, "-"], { input: stdout }).status).toBe(0);
  });
});
