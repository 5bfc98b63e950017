import * as Plot from "@observablehq/plot";
import { costOf } from "../statistics/measures.ts";
import { geometricMean } from "../statistics/paired-ratio.ts";
import type { Trial } from "../statistics/summary.ts";
import { drawFigure, seriesStyle } from "./figure.ts";

interface Point {
  size: number;
  /** The geometric mean over the runs of this size that gave an answer, if any did. */
  pivots: number | undefined;
  failed: boolean;
}

/** The height of each contestant's lane of crosses above the frame. */
const LANE = 9;

/** Pivots against size as SVG text: lines for the members of one family, or dots by rows for files. */
export function growthChart(trials: readonly Trial[], names: readonly string[]): string {
  const isFamily = trials[0].family !== undefined;
  const series = names.map((_, k) => pointsOf(trials, k));
  const failing = series.filter((points) => points.some(({ failed }) => failed));
  const marks = series.map((points, k) => {
    const { stroke } = seriesStyle(k);
    const dy = -LANE * (1 + failing.indexOf(points));
    return [
      isFamily ? Plot.line(points, { x: "size", y: "pivots", ...seriesStyle(k) }) : null,
      Plot.dot(points, { x: "size", y: "pivots", fill: stroke, fillOpacity: 0.8, r: 3 }),
      Plot.dot(
        points.filter(({ failed }) => failed),
        { x: "size", frameAnchor: "top", dy, symbol: "times", stroke, r: 4 },
      ),
    ];
  });
  const most = series.flat().reduce((largest, { pivots = 1 }) => Math.max(largest, pivots), 10);
  const whole = (value: number): string => (Number.isInteger(value) ? String(value) : "");
  const sizeAxis: Plot.ScaleOptions = isFamily
    ? { label: "size", ticks: 6, tickFormat: whole }
    : { label: "rows", type: "log", ticks: 5 };
  return drawFigure(
    {
      ariaLabel: `Pivots against size for ${trials[0].family ?? "files"}`,
      marginTop: 32 + LANE * failing.length,
      x: { ...sizeAxis, inset: 10, labelAnchor: "center", labelArrow: false },
      y: { type: "log", domain: [1, most * 1.2], label: "pivots", ticks: 5, grid: true },
      marks,
    },
    names,
  );
}

function pointsOf(trials: readonly Trial[], contestant: number): Point[] {
  const bySize = new Map<number, number[]>();
  for (const { size, rows, scores } of trials) {
    const key = size ?? Math.max(rows ?? 1, 1);
    const costs = bySize.get(key) ?? [];
    costs.push(costOf(scores[contestant], "pivots"));
    bySize.set(key, costs);
  }
  const points = Array.from(bySize, ([size, costs]) => {
    const solved = costs.filter(Number.isFinite);
    return {
      size,
      pivots: solved.length > 0 ? geometricMean(solved) : undefined,
      failed: solved.length < costs.length,
    };
  });
  return points.sort((a, b) => a.size - b.size);
}
