import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** The opposite of the paper's step 2. It terminates. */
export const smallestB: Rule = {
  name: "smallest-b",
  description: "The negative b of smallest magnitude gives the principal row.",
  terminates: true,
  principalRow: (rows, view) => least(rows, (a, b) => view.compareValues(b, a)),
};
