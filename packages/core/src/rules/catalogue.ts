import { bland } from "./bland.ts";
import { dantzig } from "./dantzig.ts";
import { firstRow } from "./first-row.ts";
import { largestB } from "./largest-b.ts";
import { lexicographic } from "./lexicographic.ts";
import type { Rule } from "./rule.ts";

/** Every rule that can be chosen by name. */
export const builtInRules: readonly Rule[] = [largestB, dantzig, lexicographic, firstRow, bland];
