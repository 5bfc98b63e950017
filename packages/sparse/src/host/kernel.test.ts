import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { overreaching, planted, seeds } from "../../test/planted.ts";

/** A fresh copy of the engine, which has made its choice of kernel. */
async function loadEngine() {
  vi.resetModules();
  const { solveSparse } = await import("../solve-sparse.ts");
  const { withKernel } = await import("./kernel.ts");
  return {
    solveSparse,
    compiled: withKernel(undefined, undefined, (kernel) => typeof kernel.call.newInts(1) === "number"),
  };
}

afterAll(() => vi.unstubAllGlobals());

test("without WebAssembly the source runs, and gives the same pivots and the same bits", async () => {
  const fast = await loadEngine();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = await loadEngine();
  vi.unstubAllGlobals();
  expect([fast.compiled, plain.compiled]).toEqual([true, false]);

  const options = fc.record({
    start: fc.constantFrom("dual", "principal-row", "two-phase"),
    presolve: fc.constantFrom(true, false, undefined),
    rule: fc.constantFrom(
      undefined,
      undefined,
      "steepest-edge,lexicographic,scaled-b",
      "greatest-improvement",
    ),
  });
  const models = fc.tuple(
    seeds,
    fc.constantFrom(5, 40, 130),
    fc.constantFrom(8, 50, 140),
    fc.constantFrom(0, 6),
  );
  const property = fc.property(models, fc.boolean(), options, (size, feasible, chosen) => {
    const problem = feasible ? planted(...size).problem : overreaching(planted(...size));
    const [expected, actual] = [plain, fast].map(({ solveSparse }) => {
      const result = solveSparse(problem, { ...chosen, exact: false });
      return { ...result, stats: { ...result.stats, solveMs: 0 } };
    });
    expect(actual).toEqual(expected);
  });
  fc.assert(property, { numRuns: 100 });
});
