import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { indexProblem, Run } from "@pivotkit/core/engine";
import { parse } from "@pivotkit/modeling";
import { describe, expect, test } from "vitest";
import { DATA } from "../../pivotkit/test/places.ts";
import { toFloatModel } from "../src/float-model.ts";
import { solveFloat } from "../src/host/solve-float.ts";
import { optimalityFaults } from "./vertex-oracle.ts";

const folder = join(DATA, "netlib");
const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".mps.gz")) : [];

describe.skipIf(files.length === 0)("the basis that postsolve restores is optimal as it stands", () => {
  test.each(files.filter((file) => !file.startsWith("dfl001")))("%s", (file) => {
    const model = toFloatModel(indexProblem(parse(readFileSync(join(folder, file)))));
    const restored = solveFloat(model, new Run({}, "sparse", "dual"), { start: "dual", presolve: true });
    expect(optimalityFaults(model, restored, 1e-6)).toEqual([]);

    const run = new Run({}, "sparse", "dual");
    expect(solveFloat(model, run, { start: "cleanup", basis: restored.basis }).status).toBe("optimal");
    expect(run.stats.safeguards).toBeUndefined();
  });
});
