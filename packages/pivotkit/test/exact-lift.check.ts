// Exact answers on real models, against the optima that QSopt_ex found.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { toRational } from "@pivotkit/core";
import { parse, solve, verify } from "pivotkit";
import { describe, expect, test } from "vitest";
import { DATA, HAS_DATA } from "./places.ts";

// Between them: long numbers, many blocks, degeneracy, and bases that need refinement.
const NETLIB = "25fv47 bandm degen2 etamacro grow15 modszk1 perold pilot4 scsd6 sierra stair";

const read = (collection, file) => parse(gunzipSync(readFileSync(join(DATA, collection, file))));
const optimumOf = (name) =>
  JSON.parse(readFileSync(join(DATA, "netlib/expected.json"), "utf8"))[`${name}.mps.gz`].objective;

describe.skipIf(!HAS_DATA)("the sparse engine", () => {
  test.each(NETLIB.split(" "))("proves the optimum of %s", (name) => {
    const problem = read("netlib", `${name}.mps.gz`);
    const result = JSON.parse(JSON.stringify(solve(problem, { engine: "sparse" })));
    expect(result).toMatchObject({ status: "optimal", exact: true, objective: optimumOf(name) });
    expect(verify(problem, result).faults).toEqual([]);
  });

  test("proves every infeasible model so", () => {
    const files = readdirSync(join(DATA, "infeasible")).filter((file) => file.endsWith(".mps.gz"));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const { status, exact } = solve(read("infeasible", file), { engine: "sparse" });
      expect([file, status, exact]).toEqual([file, "infeasible", true]);
    }
  });

  test.each(["bandm", "degen2", "stair"])("tells the optimum of %s from a value 1e-30 below it", (name) => {
    const problem = read("netlib", `${name}.mps.gz`);
    const withCeiling = (upper) => {
      const constraints = [...problem.constraints, { terms: problem.objective.terms, upper }];
      return solve({ ...problem, constraints }, { engine: "sparse" });
    };
    const optimum = toRational(optimumOf(name));
    expect(withCeiling(optimum)).toMatchObject({ status: "optimal", exact: true });
    expect(withCeiling(optimum.sub(toRational("1e-30")))).toMatchObject({
      status: "infeasible",
      exact: true,
    });
  });

  test("can be cancelled during the lift", () => {
    const onProgress = ({ stage }) => stage !== "lift";
    const result = solve(read("netlib", "pilot.mps.gz"), { engine: "sparse", onProgress });
    expect(result).toMatchObject({ status: "limit", limit: "cancelled", exact: false });
  });
});
