// The dual start and the second phase on a dense table, for models so small that factors cost more than they
// save. It takes the plain path only. At the first doubt, and whenever there is no optimum, it gives up, and
// the revised method starts afresh.
//
// Invariant: the basic variable of row i equals the sum over j of cell(i, j) times the nonbasic variable of
// column j. Two more rows hold the reduced costs: the true ones, and those with the wrong sign set aside.
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, DONE, FAILED, PHASE_1, PHASE_2 } from "./codes.ts";
import { type FloatModel, Solution, Vertex } from "./model.ts";
import { host, type int } from "./platform.ts";
import { dualResidual, primalResidual } from "./residuals.ts";
import { restingStatus, restingValue, sideFor } from "./status.ts";
import { RESIDUAL_TOLERANCE, SAFE_PIVOT, SMALL_TABLE_RANGE, SMALL_TABLE_TOLERANCE } from "./tolerances.ts";

/** DONE with an optimum whose residuals were checked, or FAILED. */
export function solveSmall(model: FloatModel): Solution {
  const vertex = new Vertex(model.cost.length);
  const moderate =
    isModerate(model.entryValue) &&
    isModerate(model.cost) &&
    isModerate(model.lower) &&
    isModerate(model.upper);
  const solved = moderate && new SmallTable(model, vertex).solve();
  const fits =
    solved && Math.max(primalResidual(model, vertex), dualResidual(model, vertex)) <= RESIDUAL_TOLERANCE;
  return new Solution(fits ? DONE : FAILED, vertex);
}

/** Whether the numbers are near enough to 1 to do without scaling. */
function isModerate(numbers: Float64Array): boolean {
  for (let k = 0; k < numbers.length; k++) {
    const size = Math.abs(numbers[k]);
    if (size > SMALL_TABLE_RANGE ? size < Infinity : size * SMALL_TABLE_RANGE < 1 && size > 0) return false;
  }
  return true;
}

class SmallTable {
  private readonly model: FloatModel;
  private readonly vertex: Vertex;
  private readonly cells: Float64Array;
  private readonly basic: Int32Array;
  private readonly nonbasic: Int32Array;
  private pivotsLeft: int;

  constructor(model: FloatModel, vertex: Vertex) {
    const { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
    const { basis, values } = vertex;
    const cells = new Float64Array((rows + 2) * columns);
    this.model = model;
    this.vertex = vertex;
    this.cells = cells;
    this.basic = new Int32Array(rows);
    this.nonbasic = new Int32Array(columns);
    this.pivotsLeft = 2 * (rows + columns);
    for (let i = 0; i < rows; i++) this.basic[i] = columns + i;
    for (let j = 0; j < columns; j++) {
      this.nonbasic[j] = j;
      basis[j] = restingStatus(lower[j], upper[j]);
      values[j] = restingValue(basis[j], lower[j], upper[j]);
      cells[rows * columns + j] = cost[j];
      cells[(rows + 1) * columns + j] = this.canMove(j, -cost[j]) ? 0 : cost[j];
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        cells[entryRow[k] * columns + j] = entryValue[k];
        values[columns + entryRow[k]] += entryValue[k] * values[j];
      }
    }
  }

  solve(): boolean {
    const { rows, columns, lower, upper } = this.model;
    const { basis, reducedCosts } = this.vertex;
    for (let row = this.mostViolated(); row >= 0; row = this.mostViolated())
      if (!this.dualStep(row)) return false;
    for (let column = this.cheapest(); column >= 0; column = this.cheapest())
      if (!this.primalStep(column)) return false;
    for (let j = 0; j < columns; j++) {
      const variable = this.nonbasic[j];
      reducedCosts[variable] = this.cells[rows * columns + j];
      if (lower[variable] === upper[variable]) basis[variable] = sideFor(reducedCosts[variable]);
    }
    return true;
  }

  private mostViolated(): int {
    const { lower, upper } = this.model;
    const { values } = this.vertex;
    let best = -1;
    let worst = SMALL_TABLE_TOLERANCE;
    for (let i = 0; i < this.basic.length; i++) {
      const variable = this.basic[i];
      const violation = Math.max(lower[variable] - values[variable], values[variable] - upper[variable]);
      if (violation <= worst) continue;
      worst = violation;
      best = i;
    }
    return best;
  }

  private cheapest(): int {
    const { rows, columns } = this.model;
    let best = -1;
    let gain = SMALL_TABLE_TOLERANCE;
    for (let j = 0; j < columns; j++) {
      const price = this.cells[rows * columns + j];
      if (Math.abs(price) <= gain || !this.canMove(this.nonbasic[j], -price)) continue;
      gain = Math.abs(price);
      best = j;
    }
    return best;
  }

  private dualStep(row: int): boolean {
    const { rows, columns, lower, upper } = this.model;
    const { cells } = this;
    const leaving = this.basic[row];
    const value = this.vertex.values[leaving];
    const change = (value < lower[leaving] ? lower[leaving] : upper[leaving]) - value;
    let best = -1;
    let least = Infinity;
    let pivot: number = 0;
    for (let j = 0; j < columns; j++) {
      const entry = cells[row * columns + j];
      if (Math.abs(entry) <= SMALL_TABLE_TOLERANCE || !this.canMove(this.nonbasic[j], change * entry))
        continue;
      const ratio = Math.abs(cells[(rows + 1) * columns + j] / entry);
      if (!beats(ratio, entry, least, pivot)) continue;
      best = j;
      least = ratio;
      pivot = entry;
    }
    if (Math.abs(pivot) < SAFE_PIVOT || this.pivotsLeft-- === 0) return false;
    host.countPivot(PHASE_1, least === 0);
    this.move(best, change / pivot);
    this.exchange(row, best, change > 0 ? AT_LOWER : AT_UPPER);
    return true;
  }

  private primalStep(column: int): boolean {
    const { rows, columns, lower, upper } = this.model;
    const { cells } = this;
    const entering = this.nonbasic[column];
    const direction: number = cells[rows * columns + column] < 0 ? 1 : -1;
    let best = -1;
    let least = upper[entering] - lower[entering];
    let pivot = Infinity;
    for (let i = 0; i < rows; i++) {
      const entry = direction * cells[i * columns + column];
      const variable = this.basic[i];
      const ratio = ((entry > 0 ? upper[variable] : lower[variable]) - this.vertex.values[variable]) / entry;
      if (Math.abs(entry) <= SMALL_TABLE_TOLERANCE || !beats(ratio, entry, least, pivot)) continue;
      best = i;
      least = ratio;
      pivot = entry;
    }
    if (least === Infinity || Math.abs(pivot) < SAFE_PIVOT || this.pivotsLeft-- === 0) return false;
    host.countPivot(PHASE_2, least <= SMALL_TABLE_TOLERANCE);
    this.move(column, direction * least);
    if (best < 0) this.rest(entering, direction > 0 ? AT_UPPER : AT_LOWER);
    else this.exchange(best, column, pivot > 0 ? AT_UPPER : AT_LOWER);
    return true;
  }

  /** Whether a nonbasic variable can move the way that the sign of `direction` says. */
  private canMove(variable: int, direction: number): boolean {
    const status = this.vertex.basis[variable];
    if (this.model.lower[variable] === this.model.upper[variable]) return false;
    return status === AT_ZERO || status === (direction > 0 ? AT_LOWER : AT_UPPER);
  }

  private move(column: int, change: number): void {
    const { rows, columns } = this.model;
    const { cells, basic } = this;
    const { values } = this.vertex;
    values[this.nonbasic[column]] += change;
    for (let i = 0; i < rows; i++) values[basic[i]] += change * cells[i * columns + column];
  }

  private rest(variable: int, status: int): void {
    this.vertex.basis[variable] = status;
    this.vertex.values[variable] = restingValue(
      status,
      this.model.lower[variable],
      this.model.upper[variable],
    );
  }

  private exchange(row: int, column: int, leavingStatus: int): void {
    const { rows, columns } = this.model;
    const { cells } = this;
    const first = row * columns;
    const inverse = 1 / cells[first + column];
    for (let j = 0; j < columns; j++) cells[first + j] *= -inverse;
    cells[first + column] = inverse;
    for (let start = 0; start < (rows + 2) * columns; start += columns) {
      const factor = cells[start + column];
      if (start === first || factor === 0) continue;
      cells[start + column] = 0;
      for (let j = 0; j < columns; j++) cells[start + j] += factor * cells[first + j];
    }
    const leaving = this.basic[row];
    this.basic[row] = this.nonbasic[column];
    this.nonbasic[column] = leaving;
    this.vertex.basis[this.basic[row]] = BASIC;
    this.rest(leaving, leavingStatus);
  }
}

/** Whether a ratio is less than the least so far, or ties with it on a larger entry. */
function beats(ratio: number, entry: number, least: number, pivot: number): boolean {
  const margin = least - ratio;
  return margin > 0 || (margin === 0 && Math.abs(entry) > Math.abs(pivot));
}
