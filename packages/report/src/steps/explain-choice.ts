// Sentences for a person who is pivoting by hand.
import type { CellFault, HandTurn } from "@pivotkit/core";

const TASKS: Readonly<Record<HandTurn["stage"], string>> = {
  elimination: "Step 1. Pivot on any nonzero entry of a row that has no basic column.",
  "principal-row": "Step 2. Choose the principal row by its negative b. The paper takes the most negative.",
  "last-column":
    "Step 3. Take a column that is positive in the principal row, and pivot in the row with the least ratio.",
  artificials:
    "Phase 1. Take a column that lowers the artificials, and pivot in the row with the least ratio.",
  "drive-out": "Pivot on any nonzero entry of a row whose artificial is still basic.",
  dual: "Dual simplex. Take a row with a negative b, and pivot on the negative entry with the least ratio of cost to size.",
  optimisation:
    "Step 4. Take a column with a negative cost, and pivot in the row with the least ratio. If it has no positive entry, choose the cost itself.",
};

const FAULTS: Readonly<Record<CellFault, string>> = {
  "not-a-pivot": "A pivot is never in row 0 or in the column of b.",
  "not-in-b": "Step 2 is not a pivot. Choose a row by its negative b.",
  "row-has-basic": "This row already has a basic column.",
  "row-not-negative": "The b of this row is not negative.",
  "column-basic": "This column is already basic.",
  "column-artificial": "An artificial that has left the basis does not return.",
  "column-not-improving": "Raising this column does not improve the objective of this phase.",
  "other-column-ends-phase":
    "In another column the principal row has the least ratio. Step 3.1 pivots there, which ends the first phase.",
  "entry-zero": "A pivot cannot be 0: its row is divided by it.",
  "entry-not-positive": "The pivot must be positive. This row does not limit how far the column can rise.",
  "entry-not-negative": "A dual pivot must be negative, so that the b of its row turns positive.",
  "ratio-not-least": "This is not the least ratio, so a pivot here would make another row's b negative.",
  "dual-ratio-not-least":
    "This is not the least ratio of cost to size, so a pivot here would make a cost negative.",
  "principal-row-ties": "The principal row has the same ratio, and a pivot in it ends the first phase.",
};

/** Says what kind of cell a solve by hand is waiting for. */
export function explainTurn({ stage }: Pick<HandTurn, "stage">): string {
  return TASKS[stage];
}

/** Says why a cell may not be chosen. */
export function explainFault(fault: CellFault): string {
  return FAULTS[fault];
}
