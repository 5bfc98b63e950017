// Conflicts of Chinneck's infeasible models, and ranges of Netlib models whose numbers run to hundreds of digits.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@pivotkit/modeling";
import { solveSparse } from "@pivotkit/sparse";
import { describe, expect, it } from "vitest";
import { DATA, HAS_DATA } from "../../pivotkit/test/places.ts";
import { analyze } from "../src/index.ts";
import { expectIrreducible, expectSoundProof } from "./conflict-oracle.ts";

const MAX_ROWS = 1000;

const read = (...path) => readFileSync(join(DATA, ...path));
const infeasible = HAS_DATA ? JSON.parse(read("infeasible", "expected.json")) : {};

describe.skipIf(!HAS_DATA)("on the collections", () => {
  it.each(Object.keys(infeasible).filter((file) => infeasible[file].rows <= MAX_ROWS))(
    "%s has a minimal conflict",
    (file) => {
      const problem = parse(read("infeasible", file));
      const { conflict } = analyze(problem, solveSparse(problem), { conflict: true });
      expect(conflict.minimal).toBe(true);
      expectSoundProof(problem, conflict);
      expectIrreducible(problem, conflict, (part) => solveSparse(part).status === "optimal");
    },
  );

  it.each(["bandm", "brandy", "grow7"])("the prices of %s hold at the ends of their ranges", (name) => {
    const problem = parse(read("netlib", `${name}.mps.gz`));
    const result = analyze(problem, solveSparse(problem), { sensitivity: true });
    const priced = problem.constraints.filter((row) => result.duals[row.name].n !== 0n);
    expect(priced.length).toBeGreaterThan(50);
    for (const row of priced.filter((_, k) => k % 25 === 0)) {
      const { side, limit, shadowPrice, range } = result.sensitivity.constraints[row.name];
      for (const end of [range.lower, range.upper].filter(Boolean)) {
        const moved = { ...row, ...(side === "equal" ? { lower: end, upper: end } : { [side]: end }) };
        const constraints = problem.constraints.map((other) => (other === row ? moved : other));
        const { objective } = solveSparse({ ...problem, constraints }, { warmStart: result });
        expect(objective.sub(result.objective).equals(shadowPrice.mul(end.sub(limit)))).toBe(true);
      }
    }
  });
});
