import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** The paper's step 2: the principal row is the one whose `b` is most negative. */
export const largestB: Rule = {
  name: "largest-b",
  description: "The negative b of largest magnitude gives the principal row.",
  terminates: true,
  principalRow: (rows, view) => least(rows, view.compareValues),
};
