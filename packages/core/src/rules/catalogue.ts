import type { Rule } from "./rule.ts";

/** Every rule that can be chosen by name. */
export const builtInRules: readonly Rule[] = [];
