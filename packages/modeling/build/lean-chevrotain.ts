import { readFileSync } from "node:fs";
import type { Rolldown } from "tsdown";

/**
 * Chevrotain's grammar checks, pattern analysis and syntax-tree visitors. The lexer and parser switch all three
 * off, which no bundler can tell. The tests run the grammar checks on the source.
 */
const UNUSED = /chevrotain[\\/]lib[\\/]src[\\/].*\b(checks|reg_exp|reg_exp_parser|cst_visitor)\.js$/;

/** Replaces the functions of those modules by empty ones, which saves a fifth of Chevrotain's size. */
export const leanChevrotain: Rolldown.Plugin = {
  name: "lean-chevrotain",
  load(id) {
    if (!UNUSED.test(id)) return null;
    const exported = readFileSync(id, "utf8").matchAll(/^export (?:function|const|class) (\w+)/gm);
    return Array.from(exported, ([, name]) => `export function ${name}() {}`).join("\n");
  },
};
