// Turns the page's settings into the options of a solve.
import type { EngineOptions, Rule, StepLayout } from "@pivotkit/core";
import { resolveRules } from "@pivotkit/core/engine";
import { isPivotRule } from "@pivotkit/core/internal";
import type { LayoutOption } from "@pivotkit/modeling";
import { HOOKS, type Strategy } from "../keep/work.ts";
import { RuleCodeError } from "./failure.ts";
import type { Report } from "./protocol.ts";
import type { Source } from "./reading.ts";
import { captureConsole } from "./rule-console.ts";

/** A model, and how to solve it. */
export interface Question extends Source {
  strategy: Strategy;
  /** The reader's own rule, once they have chosen to run it. */
  ruleCode?: string;
  relax: boolean;
  seed: number;
  layout?: StepLayout;
}

export async function optionsOf(
  question: Question,
  onProgress?: Report,
): Promise<EngineOptions & LayoutOption> {
  const { strategy, ruleCode, relax, seed, layout } = question;
  const own = strategy.ownRule && ruleCode !== undefined ? [await loadRule(ruleCode)] : [];
  const rules = [...hookRules(strategy), ...own, ...(strategy.modifiers ?? [])];
  return {
    start: strategy.start,
    rule: rules.length > 0 ? rules : undefined,
    relax,
    seed,
    layout,
    onProgress,
  };
}

/** The search for an integer point takes no start and no pivot rule, but may take the reader's own rule. */
export async function searchOptionsOf({ strategy, ruleCode, seed }: Question): Promise<EngineOptions> {
  const own = strategy.ownRule && ruleCode !== undefined ? await loadRule(ruleCode) : [];
  return { rule: resolveRules(own).filter((rule) => !isPivotRule(rule)), seed };
}

/** A rule with several hooks, such as `bland`, keeps only those that it was chosen for. */
function hookRules(strategy: Strategy): Rule[] {
  const names = new Set(HOOKS.flatMap((hook) => strategy[hook] ?? []));
  return resolveRules([...names]).map((rule) => {
    const unwanted = HOOKS.filter((hook) => rule[hook] && strategy[hook] !== rule.name);
    if (unwanted.length === 0) return rule;
    return {
      ...rule,
      terminates: undefined,
      ...Object.fromEntries(unwanted.map((hook) => [hook, undefined])),
    };
  });
}

/** The module is loaded afresh for each solve, so that its variables start again too. */
async function loadRule(code: string): Promise<Rule> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  captureConsole();
  try {
    const module: { default?: Rule } = await import(/* @vite-ignore */ url);
    if (typeof module.default !== "object") {
      throw new Error("It must export an object, as in export default { name, entering }.");
    }
    resolveRules(module.default);
    return module.default;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const isImport = /module specifier|dynamically imported/i.test(reason);
    throw new RuleCodeError(
      `The rule could not be loaded. ${isImport ? "Here a rule cannot import anything." : reason}`,
      { cause: error },
    );
  } finally {
    URL.revokeObjectURL(url);
  }
}
