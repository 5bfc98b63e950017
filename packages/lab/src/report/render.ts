// The chart library takes longer to load than most solves take to run, so it is loaded on first use.
import type { ProfileCurve } from "../statistics/profile.ts";
import type { Summary } from "../statistics/summary.ts";
import type { NamedRatio } from "./ratio-chart.ts";

/**
 * Performance profiles as a standalone SVG document.
 * @param measure What the costs were, such as `"time"`, for the axis.
 */
export async function plotProfile(curves: readonly ProfileCurve[], measure: string): Promise<string> {
  const { profileChart } = await import("./profile-chart.ts");
  return profileChart(curves, measure);
}

/**
 * Paired ratios with their intervals, one to a line, as a standalone SVG document.
 * @param label What the ratios are, for the axis.
 */
export async function plotRatios(ratios: readonly NamedRatio[], label: string): Promise<string> {
  const { ratioChart } = await import("./ratio-chart.ts");
  return ratioChart(ratios, label);
}

/** The report of an experiment: one HTML page that needs no other file and no network. */
export async function formatReport(summary: Summary): Promise<string> {
  const { htmlReport } = await import("./html-report.ts");
  return htmlReport(summary);
}
