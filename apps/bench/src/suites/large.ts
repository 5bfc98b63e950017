// A folder of large models, where the worst case matters as much as the mean.
import { memoryTarget, pairs, ratioTarget, rowsOf, timeTarget, warningTarget } from "../report/targets.ts";
import { warmContest } from "../running/contest.ts";
import type { Suite } from "./suite.ts";

const PROOF_SECONDS = 60;

export const large: Suite = {
  name: "large",
  title: "Large models in floating point, warm, reading excluded",
  needsFolder: true,
  profile: "warm solve time",
  async run(settings) {
    const field = { models: settings.models, solvers: ["pivotkit", "highs"] };
    const rows = await warmContest(field, { warmUp: settings.warmUp, repeatMs: 500 }, settings);
    const highs = pairs(rows, "pivotkit", "highs");
    const targets = [
      ...ratioTarget("geometric mean ÷ highs", highs, { kind: "mean", bound: 0.5 }),
      ...ratioTarget("worst model ÷ highs", highs, { kind: "worst", bound: 1.5 }),
      ...warningTarget(rowsOf(rows, "pivotkit")),
    ];
    return { rows, targets };
  },
};

export const largeExact: Suite = {
  name: "large-exact",
  title: "Large models with proof, reading excluded",
  needsFolder: true,
  async run(settings) {
    const field = { models: settings.models, solvers: ["pivotkit-exact"] };
    const rows = await warmContest(field, { repeatMs: 0, fresh: true }, settings);
    const targets = [
      ...timeTarget("longest time", rows, PROOF_SECONDS),
      ...memoryTarget("most memory", rows, 2048),
    ];
    return { rows, targets };
  },
};
