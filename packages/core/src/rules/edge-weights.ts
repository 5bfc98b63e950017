// The state of the rules that divide a price by the length of its edge.
import type { PivotView } from "./rule.ts";

/** A squared length for each column's edge. Zero stands for one that is not known yet. */
export class EdgeWeights {
  #weights = new Float64Array();
  #phase = 0;

  /** The weights by column. A new phase may drop rows and columns, so it starts with none known. */
  of(view: PivotView): Float64Array {
    if (view.phase !== this.#phase || view.columnCount >= this.#weights.length) {
      this.#phase = view.phase;
      this.#weights = new Float64Array(view.columnCount + 1);
    }
    return this.#weights;
  }
}

export function squaredNorm(entries: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 1; k < entries.length; k++) sum += entries[k] * entries[k];
  return sum;
}
