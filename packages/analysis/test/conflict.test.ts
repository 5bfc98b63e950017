import { solveByTableau } from "@pivotkit/modeling";
import { describe, expect, it } from "vitest";
import { analyze } from "../src/index.ts";
import { expectIrreducible, expectSoundProof } from "./conflict-oracle.ts";
import { ENGINES, forModels, models } from "./models.ts";

describe.each(ENGINES)("the conflict for a result of the %s engine", (_, solve) => {
  it.each([2, 50])("is infeasible, minimal and proved, with numbers up to %i", (spread) => {
    let filtered = 0;
    forModels(models(spread, { rows: 9, columns: 5 }), solve, "infeasible", 60, (problem, result) => {
      const { conflict } = analyze(problem, result, { conflict: true });
      expect(conflict.minimal).toBe(true);
      expectIrreducible(problem, conflict, (part) => solveByTableau(part).status === "optimal");
      expectSoundProof(problem, conflict);
      if (conflict.constraints.length < Object.keys(result.certificate.farkas).length) filtered++;
    });
    expect(filtered).toBeGreaterThan(0);
  });
});
