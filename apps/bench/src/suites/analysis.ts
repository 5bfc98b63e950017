import { withAtMostRows } from "../models/folder.ts";
import type { Model } from "../models/model.ts";
import { timeTarget } from "../report/targets.ts";
import { type Row, warmContest } from "../running/contest.ts";
import type { Settings, Suite } from "./suite.ts";

const MOST_ROWS = 1000;

export const analysis: Suite = {
  name: "analysis",
  title: "Sensitivity ranges and conflicts up to 1,000 rows, the solve included",
  needsFolder: true,
  async run(settings) {
    const ranges = await explain(settings.models, settings);
    const conflicts = await explain(settings.infeasible, settings);
    const targets = [
      ...timeTarget("longest time for ranges", ranges, 60),
      ...timeTarget("longest time for a conflict", conflicts, 60),
    ];
    return { rows: [...ranges, ...conflicts], targets };
  },
};

async function explain(models: readonly Model[], settings: Settings): Promise<Row[]> {
  const field = { models: await withAtMostRows(models, MOST_ROWS), solvers: ["pivotkit-analysis"] };
  return warmContest(field, { repeatMs: 0 }, settings);
}
