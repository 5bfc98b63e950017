// The weight of column j is γⱼ = 1 + ‖column j‖². It is computed when the column is first a candidate, and
// from then on kept by the recurrence of Goldfarb and Reid, at the cost of two rows a pivot.
import { EdgeWeights, squaredNorm } from "./edge-weights.ts";
import { greatest } from "./greatest.ts";
import type { Pivot, PivotView, Rule } from "./rule.ts";

/** An update that cancels to less than this share of its terms has lost too many digits to be kept. */
const CANCELLATION = 1e-4;

/** The column that improves the objective most per unit of distance moved. It terminates. */
export const steepestEdge: Rule<EdgeWeights> = {
  name: "steepest-edge",
  description: "The column with the best price per unit length of its edge enters.",
  terminates: true,
  createState: () => new EdgeWeights(),
  entering(columns, view, state) {
    const weights = state.of(view);
    return greatest(columns, (j) => {
      weights[j] ||= 1 + squaredNorm(view.column(j));
      return view.price(j) ** 2 / weights[j];
    });
  },
  onPivot: (pivot, view, state) => updateWeights(state.of(view), pivot, view),
};

/** With q entering in row r and θ = aᵣⱼ / aᵣq, γⱼ becomes γⱼ − 2θ (column j · column q) + θ² γq. */
function updateWeights(weights: Float64Array, { row, column, leavingColumn }: Pivot, view: PivotView): void {
  const entering = view.column(column);
  const enteringWeight = 1 + squaredNorm(entering);
  const products = view.combineRows(entering);
  const pivotRow = view.row(row);
  const pivot = pivotRow[column];
  for (let j = 1; j < pivotRow.length; j++) {
    if (pivotRow[j] === 0 || weights[j] === 0) continue;
    const theta = pivotRow[j] / pivot;
    const terms = weights[j] + theta * theta * enteringWeight;
    const updated = terms - 2 * theta * products[j];
    weights[j] = updated > CANCELLATION * terms ? updated : 0;
  }
  weights[column] = 0;
  weights[leavingColumn] = enteringWeight / (pivot * pivot);
}
