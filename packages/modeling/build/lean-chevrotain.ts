// Leaves out Chevrotain's checks of tokens and grammar, its pattern analysis, its syntax trees and its recovery
// inside a rule. The lexer and parser switch them all off, which no bundler can tell. The tests run the grammar's
// checks on the source, and compare the built parser with it.
import type { Rolldown } from "tsdown";

const CHEVROTAIN = /chevrotain[\\/]lib[\\/]src[\\/]/;
const UNUSED_MODULE = /\b(checks|reg_exp|reg_exp_parser|follow)\.js$/;
const UNUSED_FUNCTION = /^export function (validatePatterns|perform\w*RuntimeChecks)\(/gm;

const UNUSED_MESSAGES = /^export const (defaultGrammarValidatorErrorProvider) =/m;

/** Two of the parser's mixins, each with just the methods that the rest still calls. */
const EMPTY_MIXINS = {
  "recoverable.js": `export const IN_RULE_RECOVERY_EXCEPTION = "";
    export class Recoverable { initRecoverable() {} attemptInRepetitionRecovery() {}
    getHumanReadableRuleStack() {} }`,
  "tree_builder.js": `export class TreeBuilder { initTreeBuilder() {} cstInvocationStateUpdate() {}
    cstFinallyStateUpdate() {} cstPostTerminal() {} cstPostNonTerminal() {} }`,
};

/** Puts an empty function or object in the place of each unused one. */
export const leanChevrotain: Rolldown.Plugin = {
  name: "lean-chevrotain",
  transform(code, id) {
    if (!CHEVROTAIN.test(id)) return null;
    const mixin = Object.entries(EMPTY_MIXINS).find(([file]) => id.endsWith(file));
    if (mixin) return mixin[1];
    if (!UNUSED_MODULE.test(id)) {
      return code
        .replace(UNUSED_FUNCTION, "export function $1() {}\nfunction $1Unused(")
        .replace(UNUSED_MESSAGES, "export const $1 = {};\nconst $1Unused =");
    }
    const exported = code.matchAll(/^export (?:function|const|class) (\w+)/gm);
    return Array.from(exported, ([, name]) => `export function ${name}() {}`).join("\n");
  },
};
