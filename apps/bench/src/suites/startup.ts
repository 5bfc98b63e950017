import type { Model } from "../models/model.ts";
import { pairs, ratioTarget } from "../report/targets.ts";
import { coldContest } from "../running/contest.ts";
import type { Command } from "../running/whole-process.ts";
import { pivotkitCommand } from "../solvers/commands.ts";
import type { Suite } from "./suite.ts";

const ANSWER = { status: "optimal", objective: 8 };
const TINY: Model = { name: "min 2x+3y; x+y=4", source: { file: "-" }, expected: ANSWER };

export const startup: Suite = {
  name: "startup",
  title: "The command on a tiny model, whole process",
  async run(settings) {
    const rows = await coldContest(
      { models: [TINY], solvers: ["pivotkit", "node"] },
      { runs: 15, command },
      settings,
    );
    return {
      rows,
      targets: ratioTarget("time ÷ node -e 0", pairs(rows, "pivotkit", "node"), { kind: "mean", bound: 3 }),
    };
  },
};

async function command(solver: string): Promise<Command> {
  if (solver === "pivotkit") return pivotkitCommand(["-e", TINY.name]);
  // Bare Node is the yardstick, and has no answer to check.
  return { argv: [process.execPath, "-e", "0"], describe: () => ANSWER };
}
