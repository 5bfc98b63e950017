// Leaves out Chevrotain's checks of tokens and grammar, its pattern analysis and its syntax-tree visitors. The
// lexer and parser switch them all off, which no bundler can tell. They are a quarter of Chevrotain's size.
// The tests run the grammar's checks on the source.
import type { Rolldown } from "tsdown";

const CHEVROTAIN = /chevrotain[\\/]lib[\\/]src[\\/]/;
const UNUSED_MODULE = /\b(checks|reg_exp|reg_exp_parser|cst_visitor)\.js$/;
const UNUSED_FUNCTION = /^export function (validatePatterns|perform\w*RuntimeChecks)\(/gm;

const UNUSED_MESSAGES = /^export const (defaultGrammarValidatorErrorProvider) =/m;

/** Puts an empty function or object in the place of each unused one. */
export const leanChevrotain: Rolldown.Plugin = {
  name: "lean-chevrotain",
  transform(code, id) {
    if (!CHEVROTAIN.test(id)) return null;
    if (!UNUSED_MODULE.test(id)) {
      return code
        .replace(UNUSED_FUNCTION, "export function $1() {}\nfunction $1Unused(")
        .replace(UNUSED_MESSAGES, "export const $1 = {};\nconst $1Unused =");
    }
    const exported = code.matchAll(/^export (?:function|const|class) (\w+)/gm);
    return Array.from(exported, ([, name]) => `export function ${name}() {}`).join("\n");
  },
};
