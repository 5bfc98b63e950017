import { least } from "./least.ts";
import type { Rule } from "./rule.ts";

/** Zadeh's rule, with ties broken by price. Its state counts each column's entries. It terminates. */
export const leastEntered: Rule<Uint32Array> = {
  name: "least-entered",
  description: "Zadeh's rule: the column that has entered least often enters.",
  terminates: true,
  createState: (view) => new Uint32Array(view.columnCount + 1),
  entering(columns, view, entries) {
    const column = least(columns, (a, b) => entries[a] - entries[b] || view.comparePrices(a, b));
    entries[column]++;
    return column;
  },
};
