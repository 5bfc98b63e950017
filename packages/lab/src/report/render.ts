// The chart library takes longer to load than most solves take to run, so it is loaded on first use.
import type { ProfileCurve } from "../statistics/profile.ts";

/**
 * Performance profiles as a standalone SVG document.
 * @param measure What the costs were, such as `"time"`, for the axis.
 */
export async function plotProfile(curves: readonly ProfileCurve[], measure: string): Promise<string> {
  const { profileChart } = await import("./profile-chart.ts");
  return profileChart(curves, measure);
}
