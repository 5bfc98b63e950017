// Generated models, from the very small to the very large.
import { generatedModel } from "../models/model.ts";
import { pairs, ratioTarget, rowsOf, tenfoldPairs } from "../report/targets.ts";
import { warmContest } from "../running/contest.ts";
import type { Suite } from "./suite.ts";

const FAMILIES = ["transport", "surplus", "planning", "network"] as const;
const NONZEROS = [1e4, 1e5, 1e6];
const HIGHS_SETTINGS = ["highs", "highs-limited"];

export const scale: Suite = {
  name: "scale",
  title: "Generated models by number of nonzeros, floating point",
  async run(settings) {
    const models = FAMILIES.flatMap((family) => NONZEROS.map((size) => generatedModel(family, size)));
    const warmUp = FAMILIES.map((family) => ({ model: generatedModel(family, NONZEROS[0]), repeatMs: 300 }));
    const method = { warmUp, repeatMs: 500, fresh: true };
    const rows = await warmContest({ models, solvers: ["pivotkit", ...HIGHS_SETTINGS] }, method, settings);
    const rivals = HIGHS_SETTINGS.flatMap((solver) => pairs(rows, "pivotkit", solver));
    const quickestFirst = rivals.toSorted(([, a], [, b]) => a.ms - b.ms);
    const times = rowsOf(rows, "pivotkit").flatMap((row) => {
      const best = quickestFirst.filter(([ours]) => ours === row).slice(0, 1);
      return ratioTarget("time ÷ highs at its better setting", best, { kind: "mean", bound: 1 });
    });
    const growth = tenfoldPairs(rowsOf(rows, "pivotkit"));
    const memory = ratioTarget("memory at 10⁶ ÷ at 10⁵", growth, {
      kind: "worst",
      bound: 10,
      cost: (row) => row.peakMb ?? NaN,
    });
    return { rows, targets: [...times, ...memory] };
  },
};

export const loop: Suite = {
  name: "loop",
  title: "A 10 × 10 model in a loop, floating point",
  async run(settings) {
    const models = [1, 2, 3, 4, 5].map((seed) => generatedModel("square", 10, seed));
    const method = { warmUp: models.map((model) => ({ model, repeatMs: 200 })), repeatMs: 300 };
    const medians = await warmContest({ models, solvers: ["pivotkit", "yalps"] }, method, settings);
    // A loop pays for garbage collection, which a median would leave out.
    const rows = medians.map((row) => ({ ...row, ms: row.meanMs ?? row.ms }));
    return {
      rows,
      targets: ratioTarget("mean time ÷ yalps", pairs(rows, "pivotkit", "yalps"), { kind: "mean", bound: 1 }),
    };
  },
};
