// What all charts share: Observable Plot drawn without a browser, the colours, and a legend inside the SVG.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

/** The colours of Okabe and Ito, which colour-blind readers can tell apart, less their yellow. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222"];
const DASHES = ["none", "7 3", "2 3", "9 3 2 3"];

const FONT_SIZE = 13;
const LEGEND_LINE = 20;
const SWATCH_WIDTH = 26;
const LONGEST_LABEL = 48;

/** The stroke of the nth series. Dashes vary too, so that curves that coincide all show. */
export function seriesStyle(n: number): { stroke: string; strokeDasharray: string; strokeWidth: number } {
  return { stroke: COLOURS[n % COLOURS.length], strokeDasharray: DASHES[n % DASHES.length], strokeWidth: 2 };
}

/** A label cut in the middle to fit a margin. */
export function shorten(label: string): string {
  const letters = [...label];
  if (letters.length <= LONGEST_LABEL) return label;
  return `${letters.slice(0, LONGEST_LABEL / 2).join("")}…${letters.slice(1 - LONGEST_LABEL / 2).join("")}`;
}

/** About how many pixels the longest of some labels takes. */
export function labelWidth(labels: readonly string[]): number {
  return Math.max(0, ...labels.map((label) => shorten(label).length)) * FONT_SIZE * 0.6;
}

/** A chart as standalone SVG text, with the series named to the right of the frame. */
export function drawFigure(options: Plot.PlotOptions, series: readonly string[] = []): string {
  const { width = 560, height = 320, marks = [] } = options;
  const legendWidth = series.length > 0 ? labelWidth(series) + SWATCH_WIDTH + 24 : 0;
  const svg = Plot.plot({
    marginTop: 32,
    marginBottom: 44,
    marginLeft: 56,
    marginRight: 20 + legendWidth,
    ...options,
    width: width + legendWidth,
    height: Math.max(height, 80 + series.length * LEGEND_LINE),
    marks: [...marks, series.map(legendEntry)],
    document: parseHTML("<html></html>").document,
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("role", "img");
  svg.setAttribute("font-size", String(FONT_SIZE));
  svg.setAttribute("style", "background:white;color:#222");
  return svg.outerHTML;
}

function legendEntry(name: string, n: number): Plot.Markish {
  const place = { frameAnchor: "top-right", dy: 8 + n * LEGEND_LINE } as const;
  const swatch = { ...place, ...seriesStyle(n), rotate: 90, length: SWATCH_WIDTH, r: 0 };
  return [
    Plot.vector([0], {
      ...swatch,
      dx: 16,
      anchor: "start",
      shape: "spike",
      fill: "none",
      strokeLinecap: "butt",
    }),
    Plot.text([shorten(name)], {
      ...place,
      dx: SWATCH_WIDTH + 22,
      textAnchor: "start",
      lineAnchor: "middle",
    }),
  ];
}
