import { dantzig } from "./dantzig.ts";
import { largestB } from "./largest-b.ts";
import { lexicographic } from "./lexicographic.ts";
import type { Rule } from "./rule.ts";

/** The paper's modified algorithm: a rule for each hook, under which no solve cycles. */
export const defaultRules: readonly Rule[] = [largestB, dantzig, lexicographic];

/** What the last rule that speaks of step 3.1's scan says of it. */
export function scanOf(rules: readonly Rule[]): boolean | undefined {
  return rules.findLast(({ scan }) => scan !== undefined)?.scan;
}
