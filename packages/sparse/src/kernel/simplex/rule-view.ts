// Shows the revised table to a rule as the textbook table it stands for: unscaled, and with every variable
// measured from the bound it is near. The columns are the model's variables, then one slack per row. Fixed
// columns, which a textbook table would not have, read as zero in a row. Arrays are indexed from 1.
import { SparseVector } from "../lu/sparse-vector.ts";
import { host, type int } from "../platform.ts";
import type { Scaling } from "../scaling.ts";
import { LexicographicOrder } from "./lexicographic-order.ts";
import { ObjectivePrices } from "./objective-prices.ts";
import { PrimalRatioTest } from "./primal-ratio-test.ts";
import { FREE, type Table } from "./table.ts";

export class RuleView {
  readonly table: Table;
  /** Where the host puts the weights of the rows for `combination`. */
  readonly weights: Float64Array;
  readonly objective: ObjectivePrices;
  /** The entering variable while a tie is broken, else −1. */
  entering: int = -1;
  private readonly scaling: Scaling;
  private readonly ratioTest: PrimalRatioTest;
  private readonly order: LexicographicOrder;
  private readonly vector: SparseVector;
  private readonly byRow: Float64Array;
  private readonly byColumn: Float64Array;
  private costUnit: number = 1;

  constructor(table: Table, scaling: Scaling) {
    this.table = table;
    this.scaling = scaling;
    this.weights = new Float64Array(table.rows + 1);
    this.objective = new ObjectivePrices(table);
    this.ratioTest = new PrimalRatioTest(table);
    this.order = new LexicographicOrder(table);
    this.vector = new SparseVector(table.rows);
    this.byRow = new Float64Array(table.rows + 1);
    this.byColumn = new Float64Array(table.variables + 1);
    host.showView(this);
  }

  /** Fixes the lexicographic order at the current basis.  */
  beginPhase(secondPhase: boolean): void {
    const { position, variables, artificialUnit } = this.table;
    this.costUnit = secondPhase || artificialUnit === 0 ? this.scaling.costUnit : artificialUnit;
    this.order.clear();
    for (let j = 0; j < position.length; j++) {
      if (position[j] >= 0) this.order.add(j, j < variables && this.rowUnit(position[j]) < 0 ? -1 : 1);
    }
  }

  setEntering(variable: int): void {
    this.entering = variable;
    this.order.forgetRows();
  }

  price(variable: int): number {
    return (this.table.reducedCost[variable] * this.costUnit) / this.columnUnit(variable);
  }

  reducedCost(variable: int): number {
    return (this.objective.of(variable) * this.scaling.costUnit) / this.columnUnit(variable);
  }

  value(position: int): number {
    const { basicValue, basicLower, basicUpper } = this.table;
    const unit = this.rowUnit(position);
    const bound = unit > 0 ? basicLower[position] : basicUpper[position];
    return (basicValue[position] - (Number.isFinite(bound) ? bound : 0)) * unit;
  }

  column(variable: int): Float64Array {
    this.solveColumn(variable);
    const { values, indices, count } = this.vector;
    const unit = this.columnUnit(variable);
    this.byRow.fill(0);
    for (let k = 0; k < count; k++)
      this.byRow[indices[k] + 1] = (values[indices[k]] * this.rowUnit(indices[k])) / unit;
    return this.byRow;
  }

  /** The sum of the rows times their `weights`. */
  combination(): Float64Array {
    const { vector, weights, byColumn } = this;
    const { rows, variables, factors, matrix, move } = this.table;
    vector.clear();
    byColumn.fill(0);
    for (let p = 0; p < rows; p++) {
      if (weights[p + 1] === 0) continue;
      vector.push(p, weights[p + 1] * this.rowUnit(p));
      byColumn[this.basicColumn(p)] = weights[p + 1];
    }
    byColumn[0] = 0;
    factors.btran(vector, false);
    for (let j = 0; j < variables; j++)
      if (move[j] !== 0) byColumn[j + 1] = matrix.dot(j, vector.values) / this.columnUnit(j);
    return byColumn;
  }

  /** The number of the column that is basic at a position, or 0 for an artificial one. */
  basicColumn(position: int): int {
    const variable = this.table.basic[position];
    return variable < this.table.variables ? variable + 1 : 0;
  }

  stepLength(variable: int): number {
    const unit = this.columnUnit(variable);
    const range = this.table.upper[variable] - this.table.lower[variable];
    this.solveColumn(variable);
    return this.ratioTest.stepLength(this.vector, Math.sign(unit), range) * Math.abs(unit);
  }

  compareLexicographically(a: int, b: int): number {
    if (this.entering < 0) return 0;
    return this.order.compare(a, b, this.columnUnit(this.entering) < 0 ? -1 : 1);
  }

  private solveColumn(variable: int): void {
    this.table.matrix.load(variable, this.vector);
    this.table.factors.ftran(this.vector, false);
  }

  /** What the rule sees of one scaled unit of a variable: negative if it is shown mirrored. */
  private columnUnit(variable: int): number {
    const { move, reducedCost, position } = this.table;
    if (position[variable] >= 0) return this.rowUnit(position[variable]);
    const mirrored = move[variable] === FREE ? reducedCost[variable] > 0 : move[variable] < 0;
    return mirrored ? -this.scaling.unit[variable] : this.scaling.unit[variable];
  }

  /** The same for the basic variable at a position. In a ratio test it is measured from the bound it nears. */
  private rowUnit(position: int): number {
    const { basic, basicValue, basicLower, basicUpper, column, variables } = this.table;
    const variable = basic[position];
    const unit =
      variable < variables ? this.scaling.unit[variable] : this.table.cost[variable] * this.costUnit;
    const boxed = basicUpper[position] - basicLower[position] < Infinity;
    if (boxed && this.entering >= 0 && column.values[position] !== 0) {
      return column.values[position] * this.columnUnit(this.entering) > 0 ? unit : -unit;
    }
    return basicUpper[position] - basicValue[position] < basicValue[position] - basicLower[position]
      ? -unit
      : unit;
  }
}
