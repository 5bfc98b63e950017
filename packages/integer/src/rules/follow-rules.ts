// Puts the user's `branch` and `node` hooks into the search.
import { OptionError, type Rule, type RuleChoice } from "@pivotkit/core";
import { resolveRules, RuleRunner } from "@pivotkit/core/engine";
import { bestBound, bestEstimate, isPivotRule, reliability } from "@pivotkit/core/internal";
import type { Mip } from "../model.ts";
import type { IntegerOptions } from "../options.ts";
import type { Rules } from "../search/branch-and-cut.ts";
import type { BranchRule } from "../search/node-solver.ts";
import type { Node } from "../search/open-nodes.ts";
import type { NodeRule } from "../search/tree.ts";
import { BranchPoint } from "./branch-point.ts";
import { NodeList } from "./node-list.ts";
import { type Moment, searchView } from "./view.ts";

/**
 * The search's own choices for the hooks that no rule has, then the rules.
 * @throws OptionError if a rule is unknown, or is for pivots.
 */
export function ruleNames(choice: RuleChoice | undefined): string[] {
  const rules = resolveRules(choice);
  rules.forEach(refusePivotRule);
  return [
    "dual-steepest-edge",
    ...(rules.some((rule) => rule.branch) ? [] : [reliability.name]),
    ...(rules.some((rule) => rule.node) ? [] : [bestEstimate.name]),
    ...rules.map(({ name }) => name),
  ];
}

function refusePivotRule(rule: Rule): void {
  if (!isPivotRule(rule)) return;
  throw new OptionError(
    `Rule "${rule.name}" has pivot hooks, which cannot run inside the search of an integer model. ` +
      "Use a rule with only branch and node, or --relax (in the library, relax: true) to solve the relaxation.",
  );
}

/** The hooks for one solve of `model`, the user's own. One that is left out is the search's default. */
export function followRules(model: Mip, names: readonly string[], { rule, seed = 0 }: IntegerOptions): Rules {
  if (rule === undefined) return {};
  const moment: Moment = {};
  const runner = new RuleRunner(resolveRules(rule), searchView(model, names, moment, seed));
  return { branch: branchRule(runner, moment), node: nodeRule(runner, moment) };
}

function branchRule(runner: RuleRunner, moment: Moment): BranchRule | undefined {
  if ((runner.owner("branch") ?? reliability) === reliability) return undefined;
  return (fractional, branching, search) => {
    const point = new BranchPoint(fractional, branching, search);
    return point.split(during(moment, { search, point }, () => runner.choose("branch", point.candidates)));
  };
}

function nodeRule(runner: RuleRunner, moment: Moment): NodeRule | undefined {
  const owner = runner.owner("node") ?? bestEstimate;
  if (owner === bestEstimate) return undefined;
  if (owner === bestBound) return (open) => open.lowest as Node;
  let latest: NodeList | undefined;
  return (open, search) => {
    const nodes = (latest = latest?.open === open ? latest : new NodeList(open));
    const numbers = nodes.numbers();
    // A node that cannot hold a better point is no candidate. The tree closes it, and asks again.
    const hopeless = numbers.find((number) => nodes.at(number).bound > search.cutoff);
    return nodes.take(hopeless ?? during(moment, { search, nodes }, () => runner.choose("node", numbers)));
  };
}

/** A view that a rule has kept must not reach into a search that has moved on. */
export function during(moment: Moment, present: Moment, choose: () => number): number {
  Object.assign(moment, present);
  try {
    return choose();
  } finally {
    moment.search = moment.point = moment.nodes = undefined;
  }
}
