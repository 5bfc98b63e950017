import { pairs, ratioTarget } from "../report/targets.ts";
import { type Row, warmContest } from "../running/contest.ts";
import { withAtMostRows } from "../models/folder.ts";
import type { Suite } from "./suite.ts";

/** Dantzig's rule needs very many pivots on larger models, and they would show nothing new. */
const MOST_ROWS = 400;

export const rule: Suite = {
  name: "rule",
  title: "Dantzig's rule written by a user, beside the built-in one",
  needsFolder: true,
  async run(settings) {
    const models = await withAtMostRows(settings.models, MOST_ROWS);
    const field = { models, solvers: ["user-dantzig", "built-in-dantzig"] };
    const rows = await warmContest(field, { warmUp: settings.warmUp, repeatMs: 50 }, settings);
    const compared = pairs(rows, "user-dantzig", "built-in-dantzig").filter(
      ([, builtIn]) => builtIn.iterations,
    );
    const cost = ({ ms, iterations = NaN }: Row): number => ms / iterations;
    return {
      rows,
      targets: ratioTarget("time per pivot ÷ built-in", compared, { kind: "mean", bound: 2, cost }),
    };
  },
};
