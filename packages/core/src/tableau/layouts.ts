import { OptionError } from "../errors.ts";
import type { Start } from "../result/stats.ts";

/**
 * How the tables of a solve are written: as in the `paper`; with the `z-row` of Hillier and Lieberman, Taha and
 * Winston; with the rows Cj, Zj and Cj − Zj (`cj-zj`); or as the `dictionary` of Chvátal and Vanderbei.
 */
export type StepLayout = "paper" | "z-row" | "cj-zj" | "dictionary";

export const LAYOUTS: readonly StepLayout[] = ["paper", "z-row", "cj-zj", "dictionary"];

/** The start that each layout's books teach first. */
export const LAYOUT_STARTS: Readonly<Record<StepLayout, Start>> = {
  paper: "principal-row",
  "z-row": "big-m",
  "cj-zj": "big-m",
  dictionary: "two-phase",
};

/** @throws OptionError if the layout is unknown. */
export function checkLayout(layout: StepLayout = "paper"): void {
  if (!LAYOUTS.includes(layout)) {
    throw new OptionError(
      `There is no layout ${JSON.stringify(layout)}. The layouts are ${LAYOUTS.join(", ")}.`,
    );
  }
}
