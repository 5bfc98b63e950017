import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** The paper's step 3′. No basis comes twice, whichever columns enter. */
export const lexicographic: Rule = {
  name: "lexicographic",
  description: "Of the tied rows, the lexicographically least leaves.",
  terminates: true,
  leaving: (rows, view) => least(rows, view.compareLexicographically),
};
