// pivotkit beside other solvers, on a folder of models.
import { memoryTarget, pairs, ratioTarget, rowsOf, timeTarget, warningTarget } from "../report/targets.ts";
import { coldContest, warmContest } from "../running/contest.ts";
import { hasEsolver } from "../solvers/commands.ts";
import type { Suite } from "./suite.ts";

const FLOAT_SOLVERS = ["pivotkit", "highs", "glpk.js", "yalps", "javascript-lp-solver"];

/** Below this, a native program is mostly being compared with Node's start-up. */
const ESOLVER_FLOOR_MS = 500;

export const warm: Suite = {
  name: "warm",
  title: "Floating point, warm, reading excluded",
  needsFolder: true,
  profile: "warm solve time",
  async run(settings) {
    const field = { models: settings.models, solvers: FLOAT_SOLVERS };
    const rows = await warmContest(field, { warmUp: settings.warmUp, repeatMs: 200 }, settings);
    const highs = pairs(rows, "pivotkit", "highs");
    const targets = [
      ...ratioTarget("geometric mean ÷ highs", highs, { kind: "mean", bound: 0.4 }),
      ...ratioTarget("geometric mean ÷ glpk.js", pairs(rows, "pivotkit", "glpk.js"), {
        kind: "mean",
        bound: 1,
      }),
      ...ratioTarget("total time ÷ highs", highs, { kind: "total", bound: 1.25 }),
      ...ratioTarget("worst model ÷ highs", highs, { kind: "worst", bound: 4 }),
      ...warningTarget(rowsOf(rows, "pivotkit")),
    ];
    return { rows, targets };
  },
};

export const cold: Suite = {
  name: "cold",
  title: "Floating point, whole process, reading included",
  needsFolder: true,
  profile: "whole-process time",
  async run(settings) {
    const rows = await coldContest(
      { models: settings.models, solvers: FLOAT_SOLVERS },
      { runs: 3 },
      settings,
    );
    const targets = [
      ...ratioTarget("geometric mean ÷ highs", pairs(rows, "pivotkit", "highs"), {
        kind: "mean",
        bound: 0.6,
      }),
      ...timeTarget("longest time", rowsOf(rows, "pivotkit"), 20),
      ...memoryTarget("most memory", rowsOf(rows, "pivotkit"), 400),
    ];
    return { rows, targets };
  },
};

export const exact: Suite = {
  name: "exact",
  title: "Exact with proof, whole process",
  needsFolder: true,
  profile: "whole-process time, exact",
  async run(settings) {
    const solvers = hasEsolver() ? ["pivotkit-exact", "esolver"] : ["pivotkit-exact"];
    const feasible = await coldContest({ models: settings.models, solvers }, { runs: 1 }, settings);
    const infeasible = await coldContest({ models: settings.infeasible, solvers }, { runs: 1 }, settings);
    const rows = [...feasible, ...infeasible.map((row) => ({ ...row, model: `${row.model} (infeasible)` }))];
    const hard = pairs(feasible, "pivotkit-exact", "esolver").filter(
      ([, esolver]) => esolver.ms > ESOLVER_FLOOR_MS,
    );
    const targets = [
      ...ratioTarget("geometric mean ÷ esolver, where it needs over 0.5 s", hard, { kind: "mean", bound: 1 }),
      ...ratioTarget("geometric mean ÷ esolver, on every model", pairs(rows, "pivotkit-exact", "esolver"), {
        kind: "mean",
        bound: Infinity,
      }),
      ...timeTarget("longest time", rowsOf(rows, "pivotkit-exact"), 120),
      ...memoryTarget("most memory", rowsOf(rows, "pivotkit-exact"), 1500),
    ];
    return { rows, targets };
  },
};
