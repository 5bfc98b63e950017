import type { Rule } from "./rule.ts";

/** The tie-break of hand work and of the paper's plain step 3. It can cycle. */
export const firstRow: Rule = {
  name: "first-row",
  description: "Of the tied rows, the topmost leaves.",
  terminates: false,
  leaving: (rows) => rows[0],
};
