import type { Mip } from "../model.ts";
import { doubles } from "../uniform.ts";

/** The model within bounds by direction. A continuous column keeps its own unless it is fixed: they follow from the rows. */
export function narrowed(mip: Mip, bound: Float64Array): Mip {
  const [lower, upper] = [doubles(mip.lower), doubles(mip.upper)];
  for (let j = 0; j < lower.length; j++) {
    if (!mip.isInteger[j] && bound[2 * j] + bound[2 * j + 1] < 0) continue;
    lower[j] = bound[2 * j];
    upper[j] = 0 - bound[2 * j + 1];
  }
  return { ...mip, lower, upper };
}
