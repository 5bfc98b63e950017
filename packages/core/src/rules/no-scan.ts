import type { Rule } from "./rule.ts";

/** Step 3 without 3.1: the principal row leaves only when the entering column leads to it. It terminates. */
export const noScan: Rule = {
  name: "no-scan",
  description: "Step 3.1's scan of every column for a pivot in the principal row is skipped.",
  terminates: true,
  scan: false,
};
