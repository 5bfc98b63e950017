import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** Dantzig's rule. It terminates with lexicographic ties, and can cycle with `first-row`. */
export const dantzig: Rule = {
  name: "dantzig",
  description: "The column with the most negative price enters.",
  terminates: true,
  entering: (columns, view) => least(columns, view.comparePrices),
};
