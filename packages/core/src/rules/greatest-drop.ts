import { dantzig } from "./dantzig.ts";
import { greatestImprovement } from "./greatest-improvement.ts";
import type { Rule } from "./rule.ts";

/**
 * Step 3.1 runs a ratio test on every candidate, and the paper then takes any of them. This takes the one
 * that those tests show to lower the principal row's `b` most. It terminates.
 */
export const greatestDrop: Rule = {
  name: "greatest-drop",
  description: "In the first phase, the column that lowers the infeasibility most enters; then Dantzig's.",
  terminates: true,
  entering: (columns, view, state) =>
    (view.phase === 1 ? greatestImprovement : dantzig).entering?.(columns, view, state) as number,
};
