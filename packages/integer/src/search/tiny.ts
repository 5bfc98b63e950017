// A tiny model first gets a bare tree on a dense table, which as a rule ends before presolve would have.
import { searchSmall } from "@pivotkit/sparse/internal";
import { type Mip, objectiveAt } from "../model.ts";
import { FEASIBILITY } from "../tolerances.ts";
import type { Job } from "./job.ts";
import { ObjectiveSteps } from "./objective-steps.ts";

const MOST_CELLS = 1200;

/** The work allowed, which is what presolve and cuts cost at the least, and that of a node beside its cells. */
const WORK = 4e6;
const NODE_WORK = 100;

/** The rules of the dense table, for the statistics. */
const RULES = ["largest-b", "penalties", "depth-first"];

/** True if no better point than the incumbent is left. */
export function solveTiny(job: Job, mip: Mip): boolean {
  const { incumbent, run, stats } = job;
  const cells = mip.cost.length * (mip.rows.length + 2);
  if (cells > MOST_CELLS) return false;
  const steps = new ObjectiveSteps(mip);
  const cutoff = steps.cutoffBelow(incumbent.objective - mip.offset);
  const mostNodes = Math.floor(WORK / (NODE_WORK + cells));
  const { rules } = run.stats;
  let holds = true;
  const isDone = searchSmall(
    mip,
    { cutoff, leastGain: steps.leastGain, mostNodes },
    run,
    (point, nodes, bound) => {
      stats.nodes += nodes;
      job.work += nodes * (NODE_WORK + cells);
      job.bound = Math.max(job.bound, steps.roundUp(bound) + mip.offset);
      if (nodes > 0) run.stats.rules = [...new Set([...RULES, ...rules])];
      holds = !point || incumbent.offer(point) <= objectiveAt(mip, point) + FEASIBILITY;
    },
  );
  if (isDone && holds) run.stats.rules = RULES.slice();
  return isDone && holds;
}
