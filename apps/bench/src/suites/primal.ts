import type { Model } from "../models/model.ts";
import { pairs, ratioTarget, type Target } from "../report/targets.ts";
import { type Row, warmContest } from "../running/contest.ts";
import type { Suite } from "./suite.ts";

const OURS = "pivotkit-principal-row";
const RIVAL = "highs-primal";

export const primal: Suite = {
  name: "primal",
  title: "The principal-row start beside the primal simplex of highs, warm",
  needsFolder: true,
  async run(settings) {
    const race = (models: readonly Model[]): Promise<Row[]> =>
      warmContest({ models, solvers: [OURS, RIVAL] }, { warmUp: settings.warmUp, repeatMs: 200 }, settings);
    const feasible = await race(settings.models);
    const infeasible = (await race(settings.infeasible)).map((row) => ({
      ...row,
      model: `${row.model} (infeasible)`,
    }));
    const rows = [...feasible, ...infeasible];
    const mean = (name: string, some: readonly Row[], bound: number): Target[] =>
      ratioTarget(`geometric mean ÷ ${RIVAL}, ${name}`, pairs(some, OURS, RIVAL), { kind: "mean", bound });
    const targets = [
      ...mean("on every model", rows, 0.4),
      ...mean("on the main folder", feasible, 0.4),
      ...mean("on the infeasible models", infeasible, Infinity),
      ...ratioTarget(`total time ÷ ${RIVAL}`, pairs(rows, OURS, RIVAL), { kind: "total", bound: Infinity }),
    ];
    return { rows, targets };
  },
};
