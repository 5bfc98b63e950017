// The whole run of an integer method at a glance: its tree, or its cuts.
import type { Subproblem } from "@pivotkit/core";
import { type Block, type Inline, nameSpan } from "../document/document.ts";
import { cellSpan, phrase } from "../steps/phrases.ts";
import { cutInVariables } from "./derive-cut.ts";
import { branchPhrase, subproblemName, valuesPhrase, whyBeaten } from "./explain-subproblem.ts";

/** Deeper nodes are not indented further, and name their parent instead. */
const DEEPEST = 12;
/** A point with more variables is left to its table. */
const MOST_VALUES = 6;

export function overviewBlocks(subproblems: readonly Subproblem[]): Block[] {
  if (subproblems.length < 2) return [];
  const isTree = subproblems[0].method === "branch-and-bound";
  const places = isTree
    ? inTreeOrder(subproblems)
    : subproblems.map((subproblem) => ({ subproblem, depth: 0 }));
  const items = places.map(({ subproblem, depth }) => [
    summaryOf(subproblem, subproblems),
    depth > DEEPEST ? ` (From node ${subproblem.parent}.)` : "",
  ]);
  const depths = places.map(({ depth }) => Math.min(depth, DEEPEST));
  return [
    { kind: "heading", text: isTree ? "The tree" : "The cuts" },
    { kind: "list", items, ...(isTree && { depths }) },
  ];
}

/** The branch or the cut that a subproblem adds, in the model's variables. */
export function addedRow({ branch, cut }: Subproblem): Inline | undefined {
  return branch ? branchPhrase(branch) : cut?.inVariables && cutInVariables(cut.inVariables);
}

/** A subproblem in a line: its row, its bound, and for a node what became of it. */
export function summaryOf(subproblem: Subproblem, all: readonly Subproblem[]): Inline {
  const added = addedRow(subproblem);
  const fate = subproblem.method === "gomory" ? "" : [" ", fateOf(subproblem, all)];
  return phrase`${subproblemName(subproblem)}${added ? [", ", added] : ""}: ${standingOf(subproblem)}${fate}`;
}

/** Each node before its children, and the one that rounds down first. */
export function inTreeOrder(subproblems: readonly Subproblem[]): { subproblem: Subproblem; depth: number }[] {
  const places: { subproblem: Subproblem; depth: number }[] = [];
  const waiting = [{ subproblem: subproblems[0], depth: 0 }];
  for (let place = waiting.pop(); place; place = waiting.pop()) {
    const { subproblem, depth } = place;
    places.push(place);
    const children = subproblems.filter(({ parent }) => parent === subproblem.number).reverse();
    waiting.push(...children.map((child) => ({ subproblem: child, depth: depth + 1 })));
  }
  return places;
}

function standingOf(subproblem: Subproblem): Inline {
  const { bound, point, outcome } = subproblem;
  if (!point) return outcome === "infeasible" ? "infeasible." : "not solved.";
  const at = Object.keys(point).length <= MOST_VALUES ? phrase` at ${valuesPhrase(subproblem)}` : "";
  return phrase`${bound === undefined ? "feasible" : ["bound ", cellSpan(bound)]}${at}.`;
}

function fateOf(subproblem: Subproblem, all: readonly Subproblem[]): Inline {
  switch (subproblem.outcome) {
    case "divided": {
      const branch = all.find(({ parent }) => parent === subproblem.number)?.branch;
      return phrase`Branched on ${nameSpan(branch?.variable ?? "")}.`;
    }
    case "integer": {
      const better = all.find(({ number, outcome }) => outcome === "integer" && number > subproblem.number);
      const rank: Inline = better
        ? `later bettered by node ${better.number}`
        : {
            text: all.some(({ outcome }) => outcome === "open") ? "the best so far" : "the best",
            style: "good",
          };
      return phrase`Closed: an integer point, ${rank}.`;
    }
    case "beaten":
      return phrase`Closed: ${subproblem.fractional.length > 0 ? "" : "an integer point, but "}${whyBeaten(subproblem)}.`;
    case "infeasible":
      return "Closed.";
    case "open":
      return "Still open.";
  }
}
