import * as Plot from "@observablehq/plot";
import type { PairedRatio } from "../statistics/paired-ratio.ts";
import { drawFigure, labelWidth, shorten } from "./figure.ts";

/** One line of a chart of ratios. */
export interface NamedRatio extends Pick<PairedRatio, "ratio" | "interval"> {
  /** What is compared. */
  name: string;
}

const ROW_HEIGHT = 24;

/** An interval from two or three models can span many powers of ten, and ends in an arrow at this factor. */
const WIDEST_MARGIN = 4;

/** Ratios with their intervals as SVG text. One whose interval leaves out 1 is coloured. */
export function ratioChart(ratios: readonly NamedRatio[], label: string): string {
  const rows = ratios.map(({ ratio, interval }, row) => ({
    row,
    ratio,
    low: interval?.[0] ?? ratio,
    high: interval?.[1] ?? ratio,
    colour: colourOf(interval),
  }));
  const centres = ratios.flatMap(({ ratio }) => ratio ?? []);
  const ends = ratios.flatMap(({ interval }) => interval ?? []);
  const low = Math.max(Math.min(0.9, ...centres, ...ends), Math.min(1, ...centres) / WIDEST_MARGIN) / 1.05;
  const high = Math.min(Math.max(1.1, ...centres, ...ends), Math.max(1, ...centres) * WIDEST_MARGIN) * 1.05;
  const marginLeft = labelWidth(ratios.map(({ name }) => name)) + 20;
  const missing = rows.filter(({ ratio }) => ratio === undefined);
  return drawFigure({
    ariaLabel: label,
    width: 460 + marginLeft,
    height: 64 + rows.length * ROW_HEIGHT,
    marginTop: 16,
    marginLeft,
    x: {
      type: "log",
      domain: [low, high],
      clamp: true,
      ticks: ratioTicks(low, high),
      tickFormat: String,
      label,
      labelAnchor: "center",
      labelArrow: false,
      grid: true,
    },
    y: {
      type: "band",
      domain: rows.map(({ row }) => row),
      tickFormat: (row: number) => shorten(ratios[row].name),
      tickSize: 0,
      label: null,
    },
    color: { type: "identity" },
    marks: [
      Plot.ruleX([1]),
      Plot.ruleY(rows, { y: "row", x1: "low", x2: "high", stroke: "colour", strokeWidth: 2 }),
      arrowHeads(
        rows.filter((row) => (row.low ?? low) < low),
        low,
        -90,
      ),
      arrowHeads(
        rows.filter((row) => (row.high ?? high) > high),
        high,
        90,
      ),
      Plot.dot(rows, { y: "row", x: "ratio", fill: "colour", r: 4.5 }),
      Plot.text(missing, {
        y: "row",
        frameAnchor: "left",
        dx: 6,
        text: () => "no model solved by both",
        fill: "#666",
        stroke: "white",
      }),
    ],
  });
}

/** Marks the intervals that go on past one edge of the chart. */
function arrowHeads(rows: object[], edge: number, rotate: number): Plot.Markish {
  if (rows.length === 0) return null;
  return Plot.dot(rows, {
    y: "row",
    x: edge,
    fill: "colour",
    symbol: "triangle",
    rotate,
    ariaDescription: "The interval goes on",
  });
}

function colourOf(interval: PairedRatio["interval"]): string {
  if (interval && interval[1] < 1) return "#0072b2";
  return interval && interval[0] > 1 ? "#d55e00" : "#777777";
}

/** Round ratios, from the finest set that is not crowded. */
function ratioTicks(low: number, high: number): number[] {
  const powers = Array.from({ length: 19 }, (_, k) => k - 9);
  const sets = [[1, 1.2, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 5], [1]].map((leads) =>
    powers
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter((tick) => tick >= low && tick <= high),
  );
  return sets.find((ticks) => ticks.length <= 10) ?? sets[2];
}
