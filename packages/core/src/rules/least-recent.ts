import type { Rule } from "./rule.ts";

/** Cunningham's rule: the least recently considered column, in a fixed circular order. It terminates. */
export const leastRecent: Rule<{ last: number }> = {
  name: "least-recent",
  description: "Cunningham's rule: the next improving column after the last to enter, in a circle.",
  terminates: true,
  createState: () => ({ last: 0 }),
  entering(columns, _view, state) {
    state.last = columns.find((column) => column > state.last) ?? columns[0];
    return state.last;
  },
};
