import type { Rule } from "./rule.ts";

/** Step 2 with no search. It terminates. */
export const firstB: Rule = {
  name: "first-b",
  description: "The topmost negative b gives the principal row.",
  terminates: true,
  principalRow: (rows) => rows[0],
};
