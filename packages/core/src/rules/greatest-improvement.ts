import { greatest } from "./greatest.ts";
import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** Runs a ratio test for every candidate, so its pivots are dear. It terminates. */
export const greatestImprovement: Rule = {
  name: "greatest-improvement",
  description: "The column whose pivot improves the objective most enters; if none does, Dantzig's.",
  terminates: true,
  entering(columns, view) {
    const gain = (j: number): number => Math.abs(view.price(j)) * view.stepLength(j);
    const best = greatest(columns, gain);
    return gain(best) > 0 ? best : least(columns, view.comparePrices);
  },
};
