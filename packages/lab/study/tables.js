// The study's tables. A set is a summary with a name, an engine and the rule that its contestants have unless
// they name another. A contestant is `{ rule, start }`, and its start is principal-row unless it names another.
import { formatBlocks } from "@pivotkit/report";
import { costsOf, pairedRatio } from "../dist/index.js";

function placeOf(set, { rule = set.rule, start = "principal-row" }) {
  return set.summary.contestants.findIndex((entrant) => entrant.rule === rule && entrant.start === start);
}

/** The paired ratio of two contestants, or nothing if the set lacks one of them. */
export function compare(set, contestant, baseline, measure) {
  const costs = costsOf(set.summary, measure);
  const [ours, theirs] = [contestant, baseline].map((entrant) => costs[placeOf(set, entrant)]?.costs);
  return ours && theirs && pairedRatio(ours, theirs);
}

/** A row for each set, and a column for each `[heading, contestant, baseline, measure]`. */
export function ratioTable(sets, columns) {
  const rows = sets.map((set) => [
    set.name,
    ...columns.map(([, ...pair]) => ratioCell(compare(set, ...pair))),
  ]);
  const head = ["models", ...columns.map(([heading]) => heading)];
  return formatBlocks([{ kind: "table", head, rows }], { format: "markdown" });
}

function ratioCell(paired) {
  if (paired?.interval === undefined) return "–";
  const [low, high] = paired.interval;
  const ratio = { text: paired.ratio.toFixed(2), style: low > 1 || high < 1 ? "strong" : undefined };
  return [ratio, ` (${low.toFixed(2)}–${high.toFixed(2)})`];
}

/** A line for each contestant that left models unsolved, since the ratios leave those out. */
export function unsolved({ summary }) {
  return costsOf(summary, "pivots").flatMap(({ name, costs }) => {
    const count = costs.filter((cost) => cost === Infinity).length;
    return count > 0 ? [`${name} did not solve ${count} of ${costs.length}`] : [];
  });
}
