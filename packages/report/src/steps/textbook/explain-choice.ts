// Sentences for a person who is pivoting by hand, in the words of the textbooks.
import type { CellFault, HandTurn } from "@pivotkit/core";
import type { Inline } from "../../document/document.ts";
import { explainFault, explainTurn } from "../explain-choice.ts";
import { phrase } from "../phrases.ts";
import type { Sheet } from "../sheets.ts";
import { wordsFor } from "./words.ts";

/** What kind of cell is wanted in a sheet's table. */
export function turnSentences({ setting, step, pivots }: Sheet, { stage }: Pick<HandTurn, "stage">): Inline {
  if (setting.layout === "paper") return explainTurn({ stage });
  const { price, improving, side, entry, limiting, yielding, leastRatio } = wordsFor(setting, step);
  const lead = `Pivot ${pivots + 1}.`;
  switch (stage) {
    case "principal-row":
      return `Choose the principal row by its negative ${side}.`;
    case "elimination":
    case "drive-out":
      return `${lead} Choose any nonzero ${entry} of a row that needs a basic variable.`;
    case "last-column":
      return `${lead} Take a variable with a ${limiting} ${entry} in the principal row, and choose its ${entry} in the row with ${leastRatio}.`;
    case "dual":
      return phrase`${lead} Take a row with a negative ${side}. Divide each ${price} by a ${yielding} ${entry} of that row, and choose the one with the least ratio in size.`;
    case "artificials":
    case "optimisation": {
      const endless =
        stage === "optimisation" ? phrase` If no row limits it, choose that ${price} itself.` : "";
      return phrase`${lead} Take a variable with a ${improving} ${price}, usually the most ${improving}, and choose its ${entry} in the row with ${leastRatio}.${endless}`;
    }
  }
}

/** Why a cell of a sheet's table may not be chosen. */
export function faultSentences({ setting, step, next }: Sheet, fault: CellFault): Inline {
  if (fault === "column-not-improving" && next?.kind === "optimal") {
    return "The table is optimal, and raising this column would make the objective worse.";
  }
  if (setting.layout === "paper") return explainFault(fault);
  const { objective, price, improving, side, entry, limiting, yielding, leastRatio } = wordsFor(
    setting,
    step,
  );
  const waiting = step.rowZero === "big-m" ? " Those with M in it come first." : "";
  const faults: Partial<Record<CellFault, Inline>> = {
    "not-a-pivot": `A pivot is the ${entry} of a variable in the row of a constraint.`,
    "not-in-b": `This step is not a pivot. Choose a row by its negative ${side}.`,
    "row-not-negative": `The ${side} of this row is not negative.`,
    "column-not-improving": phrase`To improve ${objective}, take a variable whose ${price} is ${improving}.${waiting}`,
    "other-column-ends-phase": `For another variable the principal row has ${leastRatio}, and a pivot there ends the first phase.`,
    "entry-not-positive": `This ${entry} is not ${limiting}, so its row does not limit how far the variable can rise.`,
    "entry-not-negative": `A dual pivot is on a ${yielding} ${entry}, so that the ${side} of its row turns positive.`,
    "ratio-not-least": `This row does not have ${leastRatio}, so a pivot here would make another row's ${side} negative.`,
    "dual-ratio-not-least": phrase`This is not the least ratio in size, so a pivot here would make another ${price} ${improving}.`,
  };
  return faults[fault] ?? explainFault(fault);
}
