// The one inequality that sums up why an LP has no point below the cutoff: the rows weighted by its multipliers,
// with the objective if it has a part in that. It holds at every node, whatever errors the multipliers have.
import { Accumulator } from "../accumulator.ts";
import type { Inequality } from "../domain/conflict-analysis.ts";
import type { Domain } from "../domain/domain.ts";
import type { Row } from "../model.ts";
import { NOISE } from "../tolerances.ts";
import { newRow } from "../uniform.ts";

/** Smaller numbers, as a share of the largest multiplier's row, are what rounding left of a cancellation. */
const ZERO = 1e-10;

export class DualProof implements Inequality {
  readonly direction: number[] = [];
  readonly weight: number[] = [];
  readonly from: number = 0;
  to: number = 0;
  limit: number = 0;
  /** By how much the least activity within the domain passes the limit. The proof holds if that is positive. */
  excess: number = 0;
  readonly #sum: Accumulator;
  readonly #domain: Domain;
  readonly #objective: Row;

  constructor(domain: Domain, cost: readonly number[]) {
    const index = cost.map((_, j) => j).filter((j) => cost[j] !== 0);
    this.#sum = new Accumulator(cost.length);
    this.#domain = domain;
    this.#objective = newRow(
      index,
      index.map((j) => cost[j]),
      -Infinity,
      Infinity,
    );
  }

  /** With an infinite cutoff the multipliers are Farkas's. Returns the terms that it read. */
  build(rows: readonly Row[], multipliers: Float64Array, cutoff: number): number {
    const sum = this.#sum;
    let limit = 0;
    let work = rows.length;
    let largest = 0;
    sum.clear();
    if (cutoff < Infinity) {
      sum.addRow(this.#objective, 1);
      limit = cutoff;
    }
    for (let i = 0; i < rows.length; i++) {
      const multiplier = multipliers[i];
      if (multiplier === 0) continue;
      const row = rows[i];
      const side = multiplier > 0 ? row.lower : row.upper;
      if (side === Infinity || side === -Infinity) continue;
      sum.addRow(row, -multiplier);
      limit -= multiplier * side;
      largest = Math.max(largest, Math.abs(multiplier * row.value[0]));
      work += row.index.length;
    }
    this.#takeTerms(limit, ZERO * Math.min(largest, 1e3));
    return work + 2 * sum.count;
  }

  /** Terms whose bounds are those of the root go into the limit. */
  #takeTerms(side: number, zero: number): void {
    const { values, places, count } = this.#sum;
    const { bound, root } = this.#domain;
    let limit = side;
    let least = 0;
    let size = Math.abs(side);
    this.to = 0;
    for (let k = 0; k < count; k++) {
      const entry = values[places[k]];
      const weight = Math.abs(entry);
      if (weight <= zero) continue;
      const direction = 2 * places[k] + +(entry < 0);
      size += Math.abs(weight * bound[direction]);
      if (bound[direction] === root[direction]) {
        limit -= weight * root[direction];
        continue;
      }
      least += weight * bound[direction];
      this.direction[this.to] = direction;
      this.weight[this.to++] = weight;
    }
    this.limit = limit + 10 * NOISE * size;
    this.excess = least - this.limit;
  }
}
