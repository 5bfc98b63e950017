// Harris's estimate of steepest edge. Lengths are measured in the columns that were nonbasic when the
// weights were last reset, where each is 1, and are kept up from the pivot row alone.
import { EdgeWeights } from "./edge-weights.ts";
import { greatest } from "./greatest.ts";
import type { Rule } from "./rule.ts";

/** The estimates only ever grow. Past this weight they say little, and all start again from 1. */
const RESET_WEIGHT = 1e6;

/** Devex pricing. It terminates. */
export const devex: Rule<EdgeWeights> = {
  name: "devex",
  description: "As steepest-edge, with Harris's cheaper estimate of each edge's length.",
  terminates: true,
  createState: () => new EdgeWeights(),
  entering(columns, view, state) {
    const weights = state.of(view);
    return greatest(columns, (j) => view.price(j) ** 2 / (weights[j] || 1));
  },
  onPivot({ row, column, leavingColumn }, view, state) {
    const weights = state.of(view);
    if (!(weights[column] < RESET_WEIGHT)) {
      weights.fill(0);
      return;
    }
    const pivotRow = view.row(row);
    const scale = (weights[column] || 1) / pivotRow[column] ** 2;
    for (let j = 1; j < pivotRow.length; j++) {
      if (pivotRow[j] !== 0) weights[j] = Math.max(weights[j], 1, pivotRow[j] ** 2 * scale);
    }
    weights[leavingColumn] = Math.max(scale, 1);
  },
};
