import { least } from "./least.ts";
import type { PivotView, Rule } from "./rule.ts";

/** Bland's rule: the variable of smallest index, in every choice. It terminates. */
export const bland: Rule = {
  name: "bland",
  description: "The variable of smallest index is taken in every choice.",
  terminates: true,
  principalRow: rowOfFirstVariable,
  entering: (columns) => columns[0],
  leaving: rowOfFirstVariable,
};

function rowOfFirstVariable(rows: readonly number[], view: PivotView): number {
  return least(rows, (a, b) => view.basicColumn(a) - view.basicColumn(b));
}
