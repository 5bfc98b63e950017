import type { Rule } from "@pivotkit/core";
import { type Block, type Inline, nameSpan, type RenderOptions } from "../document/document.ts";
import { render } from "../document/render.ts";

const CHOICES = ["principalRow", "entering", "leaving"] as const;

/** A list of pivot rules, with the choices that each makes and whether it is known to terminate. */
export function formatRules(rules: readonly Rule[], options: RenderOptions = {}): string {
  const list: Block = { kind: "list", items: rules.map(describeRule) };
  return render([list], options);
}

function describeRule(rule: Rule): Inline {
  const facts: string[] = CHOICES.filter((hook) => rule[hook] !== undefined);
  const ending = rule.terminates ? "terminates" : "not known to terminate";
  return [
    { ...nameSpan(rule.name), style: "strong" },
    { text: ` (${facts.length > 0 ? `${facts.join(", ")}; ` : ""}${ending})`, style: "muted" },
    rule.description ? `: ${rule.description}` : "",
  ];
}
