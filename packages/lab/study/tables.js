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
    set.engine,
    ...columns.map(([, ...pair]) => ratioCell(compare(set, ...pair))),
  ]);
  return markdown(["models", "engine", ...columns.map(([heading]) => heading)], rows);
}

function ratioCell(paired) {
  if (paired?.interval === undefined) return "–";
  const [low, high] = paired.interval;
  const ratio = { text: paired.ratio.toFixed(2), style: low > 1 || high < 1 ? "strong" : undefined };
  return [ratio, ` (${low.toFixed(2)}–${high.toFixed(2)})`];
}

/** How many models each start solved, and the pivots of the two main rivals where both did. */
export function totalsTable(sets) {
  const rows = sets.map((set) => {
    const { trials } = set.summary;
    const costs = costsOf(set.summary, "pivots");
    const places = ["principal-row", "two-phase", "big-m", "dual"].map((start) => placeOf(set, { start }));
    const rivals = places.slice(0, 2);
    const common = trials.filter((_, k) => rivals.every((place) => costs[place].costs[k] < Infinity));
    const totals = (place) =>
      ["elimination", "phase1", "phase2"]
        .map((key) => common.reduce((sum, { scores }) => sum + scores[place][key], 0))
        .join(" + ");
    const solved = places.map((place) => costs[place]?.costs.filter(Number.isFinite).length ?? "–");
    const { wins, ties, losses } = compare(set, {}, { start: "two-phase" }, "allPivots");
    return [
      set.name,
      `${trials.length}`,
      solved.join(" / "),
      ...rivals.map(totals),
      [wins, ties, losses].join(" / "),
      rivals.map((place) => trials.filter(({ scores }) => scores[place].safeguarded).length).join(" / "),
    ];
  });
  return markdown(
    ["models", "count", "solved", "principal-row", "two-phase", "won / tied / lost", "safeguarded"],
    rows,
  );
}

function markdown(head, rows) {
  return formatBlocks([{ kind: "table", head, rows }], { format: "markdown" });
}
