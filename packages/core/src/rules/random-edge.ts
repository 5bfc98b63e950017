import type { Rule } from "./rule.ts";

/** A uniform choice that repeats with the `seed` option. It terminates. */
export const randomEdge: Rule = {
  name: "random-edge",
  description: "An improving column drawn at random, by the seed, enters.",
  terminates: true,
  entering: (columns, view) => columns[Math.floor(view.random() * columns.length)],
};
