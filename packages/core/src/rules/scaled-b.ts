import { squaredNorm } from "./edge-weights.ts";
import { greatest } from "./greatest.ts";
import type { Rule } from "./rule.ts";

/** The constraint that lies farthest from the current point. It terminates. */
export const scaledB: Rule = {
  name: "scaled-b",
  description: "The negative b that is largest beside the norm of its row gives the principal row.",
  terminates: true,
  principalRow: (rows, view) => greatest(rows, (i) => view.value(i) ** 2 / squaredNorm(view.row(i))),
};
