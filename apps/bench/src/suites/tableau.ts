// The exact tableau, on small real models and on a dense one.
import { generatedModel } from "../models/model.ts";
import { memoryTarget, pairs, ratioTarget, timeTarget } from "../report/targets.ts";
import { warmContest } from "../running/contest.ts";
import type { Suite } from "./suite.ts";

const SMALL_MODELS = [
  ...["afiro", "sc50a", "sc50b", "kb2", "blend", "sc105", "share2b", "stocfor1", "recipe", "share1b"],
  ...["itest2", "itest6", "galenet", "bgprtr", "forest6", "woodinfe"],
];

export const tableau: Suite = {
  name: "tableau",
  title: "The tableau with the principal-row start, on small Netlib models",
  needsFolder: true,
  async run(settings) {
    const models = [...settings.models, ...settings.infeasible].filter(({ name }) =>
      SMALL_MODELS.includes(name),
    );
    const rows = await warmContest(
      { models, solvers: ["pivotkit-tableau"] },
      { repeatMs: 0, fresh: true },
      settings,
    );
    return {
      rows,
      targets: [...timeTarget("longest time", rows, 5), ...memoryTarget("most memory", rows, 300)],
    };
  },
};

export const pivoting: Suite = {
  name: "pivoting",
  title: "Exact pivoting on a dense 120 × 180 model",
  async run(settings) {
    const field = {
      models: [generatedModel("wide", 120)],
      solvers: ["pivotkit-pivots", "fraction-per-cell"],
    };
    const warmUp = [{ model: generatedModel("wide", 20), repeatMs: 300 }];
    const rows = await warmContest(field, { warmUp, repeatMs: 1000 }, settings);
    const speeds = ratioTarget(
      "pivots per second ÷ the baseline's",
      pairs(rows, "pivotkit-pivots", "fraction-per-cell"),
      {
        kind: "mean",
        bound: 20,
        cost: (row) => (row.iterations ?? NaN) / row.ms,
      },
    );
    return { rows, targets: speeds.map((target) => ({ ...target, atLeast: true })) };
  },
};
