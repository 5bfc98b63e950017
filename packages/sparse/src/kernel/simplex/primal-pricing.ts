// Projected steepest-edge pricing (Forrest and Goldfarb, 1992). A column's weight is the squared length of
// its edge, counting only the variables that were nonbasic when the weights were last reset to 1.
import { SparseVector } from "../lu/sparse-vector.ts";
import { type int, larger } from "../platform.ts";
import { DUAL_TOLERANCE, MIN_EDGE_WEIGHT } from "../tolerances.ts";
import type { Shortlist } from "./shortlist.ts";
import { FREE, type Table } from "./table.ts";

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
    const { reducedCost, move, variables } = this.table;
    const { violation } = this.columns;
    for (let j = 0; j < variables; j++) violation[j] = squaredAttraction(reducedCost[j], move[j]);
  }

  /** Takes in the reduced costs that a pivot changed: those of the table's current row. */
  reviewRow(): void {
    const { variables, count } = this.table.row;
    const { reducedCost, move } = this.table;
    const { violation } = this.columns;
    for (let k = 0; k < count; k++) {
      const j = variables[k];
      violation[j] = squaredAttraction(reducedCost[j], move[j]);
    }
    this.columns.touchAll(variables, count);
  }

  review(variable: int): void {
    const { reducedCost, move } = this.table;
    this.columns.violation[variable] = squaredAttraction(reducedCost[variable], move[variable]);
    this.columns.touch(variable);
  }

  /** Updates the weights for a pivot on the table's current column and row, before it is made. */
  updateWeights(position: int, entering: int): void {
    const { inReference, projected } = this;
    const { column, row, basic, factors } = this.table;
    const { columnStart, entryRow, entryValue } = this.table.matrix;
    const { weight } = this.columns;
    const enteringShare: number = inReference[entering];
    const measured = larger(this.project() + enteringShare, MIN_EDGE_WEIGHT);
    if (measured > WEIGHT_DRIFT * weight[entering] || weight[entering] > WEIGHT_DRIFT * measured) {
      this.resetWeights();
      this.updateWeights(position, entering);
      return;
    }
    factors.btran(projected, false);
    const { values } = projected;
    const { variables, entries, count } = row;
    const inversePivot = 1 / column.values[position];
    for (let k = 0; k < count; k++) {
      const j = variables[k];
      let product: number = 0;
      for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++)
        product += entryValue[e] * values[entryRow[e]];
      const ratio = entries[k] * inversePivot;
      const least = ratio * ratio * enteringShare + inReference[j] + MIN_EDGE_WEIGHT;
      weight[j] = larger(weight[j] + ratio * (ratio * measured - 2 * product), least);
    }
    weight[basic[position]] = larger(measured * inversePivot * inversePivot, MIN_EDGE_WEIGHT);
  }

  /** Copies the reference variables' part of the current column to `projected`, and returns its squared length. */
  private project(): number {
    const { inReference, projected } = this;
    const { basic, column } = this.table;
    const { values, indices } = projected;
    let count = 0;
    let squaredLength: number = 0;
    projected.clear();
    for (let k = 0, end = column.count; k < end; k++) {
      const p = column.indices[k];
      const counts: int = inReference[basic[p]];
      const entry = column.values[p] * counts;
      values[p] = entry;
      indices[count] = p;
      count += counts;
      squaredLength += entry * entry;
    }
    projected.count = count;
    return squaredLength;
  }

  private resetWeights(): void {
    const { position } = this.table;
    for (let j = 0; j < position.length; j++) this.inReference[j] = +(position[j] < 0);
    this.columns.weight.fill(1);
    this.columns.invalidate();
  }
}

/** Zero unless the variable would improve the objective. */
function squaredAttraction(reducedCost: number, move: int): number {
  const attraction = move === FREE ? Math.abs(reducedCost) : -reducedCost * move;
  return attraction * attraction * +(attraction > DUAL_TOLERANCE);
}
