import * as Plot from "@observablehq/plot";
import type { ProfileCurve } from "../statistics/profile.ts";
import { drawFigure, seriesStyle } from "./figure.ts";

/** No screen shows finer steps, and a long sweep would otherwise draw one per model. */
const MOST_STEPS = 400;

/** Performance profiles as SVG text. */
export function profileChart(curves: readonly ProfileCurve[], measure: string): string {
  const widest = Math.max(2, ...curves.map(({ points }) => points[points.length - 1].factor)) ** 1.05;
  const lines = curves.map(({ points }, n) => {
    const stride = Math.ceil(points.length / MOST_STEPS);
    const last = points[points.length - 1];
    const steps = [...points.filter((_, k) => k % stride === 0), last, { ...last, factor: widest }];
    return Plot.line(steps, { x: "factor", y: "share", curve: "step-after", ...seriesStyle(n) });
  });
  return drawFigure(
    {
      ariaLabel: `Performance profile of ${measure}`,
      x: {
        type: "log",
        base: 2,
        domain: [1, widest],
        ticks: factorTicks(widest),
        tickFormat: (factor: number) => `${factor}×`,
        label: `${measure}, as a multiple of the best`,
        labelAnchor: "center",
        labelArrow: false,
        grid: true,
      },
      y: { domain: [0, 1], tickFormat: "%", ticks: 5, label: "models solved", grid: true },
      marks: [Plot.ruleY([0]), ...lines],
    },
    curves.map(({ name }) => name),
  );
}

function factorTicks(widest: number): number[] {
  if (widest < 4) return [1, 1.25, 1.5, 2, 3].filter((factor) => factor <= widest);
  const step = 2 ** Math.ceil(Math.log2(widest) / 8);
  const ticks = [];
  for (let factor = 1; factor <= widest; factor *= step) ticks.push(factor);
  return ticks;
}
