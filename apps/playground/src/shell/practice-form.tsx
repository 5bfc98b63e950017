import type { PracticeFamily } from "@pivotkit/lab/internal";
import type { TargetedEvent, VNode } from "preact";
import { readingLane } from "../jobs/lanes.ts";
import { openModel } from "../state/draft.ts";
import { reportProblem } from "../state/notice.ts";

const KINDS: Readonly<Record<PracticeFamily, string>> = {
  "practice-first-phase": "needs a first phase",
  "practice-degenerate": "degenerate",
  "practice-unbounded": "unbounded",
  "practice-infeasible": "infeasible",
  "practice-several-optima": "several optima",
};
const SIZES = [2, 3, 4];
/** A number that is easy to tell a class. */
const LARGEST_DRAWN_SEED = 999;

/** Makes a problem to pivot by hand. */
export function PracticeForm({ onOpen }: { onOpen: () => void }): VNode {
  const make = async (event: TargetedEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const family = fields.get("family") as PracticeFamily;
    const seed = Number(fields.get("seed") || 1 + Math.floor(Math.random() * LARGEST_DRAWN_SEED));
    const outcome = await readingLane.ask("practice", { family, size: Number(fields.get("size")), seed });
    onOpen();
    if ("failure" in outcome) reportProblem(outcome.failure.message);
    else openModel(`Practice ${seed}: ${KINDS[family]}`, outcome.output, "hand");
  };
  return (
    <form class="practice" aria-label="Practice" onSubmit={make}>
      <h3>Practice</h3>
      <label>
        Kind
        <select name="family">
          {Object.entries(KINDS).map(([family, kind]) => (
            <option value={family}>{kind}</option>
          ))}
        </select>
      </label>
      <label>
        Variables
        <select name="size">
          {SIZES.map((size) => (
            <option>{size}</option>
          ))}
        </select>
      </label>
      <label title="The same seed gives everyone the same problem.">
        Seed
        <input name="seed" type="number" min={0} max={Number.MAX_SAFE_INTEGER} placeholder="any" />
      </label>
      <button>Make a problem</button>
    </form>
  );
}
