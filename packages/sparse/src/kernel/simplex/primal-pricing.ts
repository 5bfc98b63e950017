// Projected steepest-edge pricing (Forrest and Goldfarb, 1992). A column's weight is the squared length of
// its edge, counting only the variables that were nonbasic when the weights were last reset to 1.
import { SparseVector } from "../lu/sparse-vector.ts";
import { type int, larger } from "../platform.ts";
import { DUAL_TOLERANCE, MIN_EDGE_WEIGHT } from "../tolerances.ts";
import type { Shortlist } from "./shortlist.ts";
import type { Table } from "./table.ts";

/** When the recurrence is off by this factor from a weight measured directly, all weights are reset. */
const WEIGHT_DRIFT = 4;

export class PrimalPricing {
  /** The improving variables, with their weights. */
  private readonly columns: Shortlist;
  private readonly table: Table;
  private readonly inReference: Uint8Array;
  private readonly projected: SparseVector;

  constructor(table: Table, columns: Shortlist) {
    this.table = table;
    this.columns = columns;
    this.inReference = new Uint8Array(table.move.length);
    this.projected = new SparseVector(table.rows);
    this.resetWeights();
  }

  /** Takes in all reduced costs. */
  reviewAll(): void {
    for (let j = 0; j < this.table.variables; j++) this.measure(j);
  }

  /** Takes in the reduced costs that a pivot changed: those of the table's current row. */
  reviewRow(): void {
    const { variables, count } = this.table.row;
    for (let k = 0; k < count; k++) this.measure(variables[k]);
    this.columns.touchAll(variables, count);
  }

  review(variable: int): void {
    this.measure(variable);
    this.columns.touch(variable);
  }

  /** Updates the weights for a pivot on the table's current column and row, before it is made. */
  updateWeights(position: int, entering: int): void {
    const { inReference, projected } = this;
    const { column, row, basic, factors, matrix } = this.table;
    const { weight } = this.columns;
    projected.clear();
    for (let k = 0; k < column.count; k++) {
      const p = column.indices[k];
      if (inReference[basic[p]]) projected.push(p, column.values[p]);
    }
    const measured = Math.max(projected.squaredNorm() + inReference[entering], MIN_EDGE_WEIGHT);
    if (measured > WEIGHT_DRIFT * weight[entering] || weight[entering] > WEIGHT_DRIFT * measured) {
      this.resetWeights();
      this.updateWeights(position, entering);
      return;
    }
    factors.btran(projected, false);
    const pivot = column.values[position];
    for (let k = 0; k < row.count; k++) {
      const j = row.variables[k];
      const ratio = row.entries[k] / pivot;
      const updated = weight[j] + ratio * (ratio * measured - 2 * matrix.dot(j, projected.values));
      const least = ratio * ratio * inReference[entering] + inReference[j] + MIN_EDGE_WEIGHT;
      weight[j] = larger(updated, least);
    }
    weight[basic[position]] = Math.max(measured / (pivot * pivot), MIN_EDGE_WEIGHT);
  }

  private measure(variable: int): void {
    const attraction = this.table.attraction(variable);
    this.columns.violation[variable] = attraction * attraction * +(attraction > DUAL_TOLERANCE);
  }

  private resetWeights(): void {
    const { position } = this.table;
    for (let j = 0; j < position.length; j++) this.inReference[j] = +(position[j] < 0);
    this.columns.weight.fill(1);
    this.columns.invalidate();
  }
}
