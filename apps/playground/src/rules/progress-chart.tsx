import { dot, line, plot } from "@observablehq/plot";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useWidth } from "../parts/use-width.ts";
import type { Lap } from "../worker/race.ts";
import { seriesStyle } from "./series.tsx";

/** More dots than this would run together. */
const MAX_DOTS = 60;
const PIXELS_PER_TICK = 60;

/** The objective after each pivot, for every strategy. */
export function ProgressChart({ laps }: { laps: Lap[] }): VNode {
  const [holder, width] = useWidth<HTMLDivElement>();
  useLayoutEffect(() => {
    if (width === 0) return;
    const chart = chartOf(laps, width);
    chart.setAttribute("aria-hidden", "true");
    holder.current?.replaceChildren(chart);
  }, [laps, width]);
  return (
    <figure class="chart">
      <div ref={holder} role="img" aria-label="The objective after each pivot, for each strategy" />
      <figcaption>
        {mostPivots(laps) > MAX_DOTS
          ? "A dot ends the first phase. Before it, a point may break constraints."
          : "A hollow point is still in the first phase, and may break constraints."}
      </figcaption>
    </figure>
  );
}

function mostPivots(laps: Lap[]): number {
  return Math.max(...laps.map((lap) => ("moves" in lap ? lap.moves.length : 0)), 1);
}

function chartOf(laps: Lap[], width: number): Element {
  const series = laps.map((lap) => ("progress" in lap ? lap.progress : []));
  const pivots = mostPivots(laps);
  const marks = series.map((points, position) => {
    const style = seriesStyle(position);
    const place = { x: "pivots", y: "objective" };
    const dotted = pivots > MAX_DOTS ? points.filter(({ feasible }) => feasible).slice(0, 1) : points;
    const dots = (feasible: boolean): ReturnType<typeof dot> =>
      dot(
        dotted.filter((point) => point.feasible === feasible),
        {
          ...place,
          // Earlier dots are larger, so that they show around any drawn over them.
          r: 3 + 0.9 * (series.length - 1 - position),
          stroke: style.stroke,
          fill: feasible ? style.stroke : "var(--surface)",
        },
      );
    return [line(points, { ...place, ...style, strokeWidth: 2 }), dots(false), dots(true)];
  });
  return plot({
    width,
    height: 240,
    marginLeft: 56,
    marginTop: 28,
    marginBottom: 38,
    x: {
      label: "pivots",
      domain: [0, pivots],
      ticks: Math.min(pivots, width / PIXELS_PER_TICK),
      tickFormat: "d",
      inset: 8,
    },
    y: { label: "objective", grid: true, nice: true, ticks: 5, tickSize: 0, tickFormat: ".6~g" },
    marks,
  });
}
