// The sparse engine knows this object, and runs a form of its own that also looks a pivot ahead.
import { squaredNorm } from "./edge-weights.ts";
import { greatest } from "./greatest.ts";
import type { Rule } from "./rule.ts";

/** The objective's steepest slope counts this much beside the infeasibility's. */
const COST_WEIGHT = 0.4;

/**
 * Steepest edge on the infeasibility plus a share of the objective; in the second phase, on the objective alone.
 * It takes only columns that improve the phase's own objective, so it terminates.
 */
export const costAware: Rule = {
  name: "cost-aware",
  description: "As steepest-edge, but the first phase also favours columns that improve the objective.",
  terminates: true,
  entering(columns, view) {
    const lengths = columns.map((j) => Math.sqrt(1 + squaredNorm(view.column(j))));
    const slopes = (rate: (column: number) => number): number[] => {
      const falls = columns.map((j, k) => -rate(j) / lengths[k]);
      const steepest = falls.reduce((most, fall) => Math.max(most, Math.abs(fall)), 0);
      return falls.map((fall) => fall / steepest || 0);
    };
    const [price, cost] = [view.price, view.reducedCost].map(slopes);
    return columns[greatest([...columns.keys()], (k) => Math.max(price[k] + COST_WEIGHT * cost[k], 0))];
  },
};
