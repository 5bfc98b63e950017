import { SparseVector } from "../lu/sparse-vector.ts";
import type { int } from "../platform.ts";
import type { Table } from "./table.ts";

/** Reduced costs by the model's own objective, which the table does not keep during a first phase. */
export class ObjectivePrices {
  private readonly table: Table;
  private readonly duals: SparseVector;
  private known: boolean = false;

  constructor(table: Table) {
    this.table = table;
    this.duals = new SparseVector(table.rows);
  }

  /** Call when the basis may have changed. */
  forget(): void {
    this.known = false;
  }

  of(variable: int): number {
    const { model, matrix, position } = this.table;
    if (position[variable] >= 0) return 0;
    if (!this.known) this.solveDuals();
    return model.cost[variable] - matrix.dot(variable, this.duals.values);
  }

  private solveDuals(): void {
    const { duals } = this;
    const { rows, variables, basic, model, factors } = this.table;
    for (let p = 0; p < rows; p++) duals.values[p] = basic[p] < variables ? model.cost[basic[p]] : 0;
    duals.reindex();
    factors.btran(duals, false);
    this.known = true;
  }
}
