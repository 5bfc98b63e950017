// Shows the revised table to a rule as the textbook table it stands for: unscaled, numbered from 1, and with
// every variable measured from the bound it is near. The columns are the model's variables, then one slack
// per row. Fixed columns, which a textbook table would not have, read as zero in a row.
import { type PivotView, seededRandom } from "@pivotkit/core";
import { SparseVector } from "../lu/sparse-vector.ts";
import type { Scaling } from "../scaling.ts";
import { PIVOT_TOLERANCE } from "../tolerances.ts";
import type { Guidance, Pilot } from "./pilot.ts";
import { PrimalRatioTest } from "./primal-ratio-test.ts";
import { FREE, type Table } from "./table.ts";

export class RuleView implements PivotView {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly random: () => number;
  readonly #table: Table;
  readonly #pilot: Pilot;
  readonly #scaling: Scaling;
  readonly #nameOf: (variable: number) => string;
  readonly #ratioTest: PrimalRatioTest;
  readonly #vector: SparseVector;
  readonly #column: Float64Array;
  readonly #row: Float64Array;
  readonly #combination: Float64Array;
  /** The basic variables when the phase began, and their signs then: the order of lexicographic comparison. */
  #reference: { variable: number; sign: number }[] = [];
  /** For the tied rows compared so far, their entries in the reference columns. */
  readonly #keys = new Map<number, [place: number, entry: number][]>();
  #entering = 0;

  constructor(table: Table, pilot: Pilot, scaling: Scaling, { seed, nameOf }: Guidance) {
    this.rowCount = table.rows;
    this.columnCount = table.variables;
    this.random = seededRandom(seed);
    this.#table = table;
    this.#pilot = pilot;
    this.#scaling = scaling;
    this.#nameOf = nameOf;
    this.#ratioTest = new PrimalRatioTest(table);
    this.#vector = new SparseVector(table.rows);
    this.#column = new Float64Array(table.rows + 1);
    this.#row = new Float64Array(table.variables + 1);
    this.#combination = new Float64Array(table.variables + 1);
  }

  get phase(): 1 | 2 {
    return this.#pilot.phase === "phase2" ? 2 : 1;
  }

  get stalledPivots(): number {
    return this.#pilot.stalledPivots;
  }

  get enteringColumn(): number {
    return this.#entering;
  }

  price(column: number): number {
    const costUnit = this.phase === 2 ? this.#scaling.costUnit : 1;
    return (this.#table.reducedCost[column - 1] * costUnit) / this.#columnUnit(column - 1);
  }

  comparePrices(a: number, b: number): number {
    return this.price(a) - this.price(b);
  }

  value(row: number): number {
    const { basicValue, basicLower, basicUpper } = this.#table;
    const unit = this.#rowUnit(row - 1);
    const bound = (unit > 0 ? basicLower : basicUpper)[row - 1];
    return (basicValue[row - 1] - (Number.isFinite(bound) ? bound : 0)) * unit;
  }

  compareValues(a: number, b: number): number {
    return this.value(a) - this.value(b);
  }

  column(column: number): ArrayLike<number> {
    const { values, indices, count } = this.#solveColumn(column - 1);
    const unit = this.#columnUnit(column - 1);
    this.#column.fill(0);
    for (let k = 0; k < count; k++) {
      this.#column[indices[k] + 1] = (values[indices[k]] * this.#rowUnit(indices[k])) / unit;
    }
    return this.#column;
  }

  row(row: number): ArrayLike<number> {
    this.#vector.clear();
    this.#vector.push(row - 1, 1);
    return this.#combine(this.#row);
  }

  combineRows(weights: ArrayLike<number>): ArrayLike<number> {
    this.#vector.clear();
    for (let p = 0; p < this.rowCount; p++) if (weights[p + 1]) this.#vector.push(p, weights[p + 1]);
    return this.#combine(this.#combination);
  }

  basicColumn(row: number): number {
    const variable = this.#table.basic[row - 1];
    return variable < this.columnCount ? variable + 1 : 0;
  }

  columnName(column: number): string {
    return this.#nameOf(column - 1);
  }

  stepLength(column: number): number {
    const { lower, upper } = this.#table;
    const unit = this.#columnUnit(column - 1);
    const entries = this.#solveColumn(column - 1);
    let step = upper[column - 1] - lower[column - 1];
    this.#ratioTest.run(entries, Math.sign(unit), step);
    for (const p of this.#ratioTest.positions.subarray(0, this.#ratioTest.ties)) {
      step = Math.min(step, this.#ratioTest.ratio(p, Math.sign(unit) * entries.values[p]));
    }
    return step * Math.abs(unit);
  }

  compareLexicographically(a: number, b: number): number {
    const [first, second] = [this.#key(a), this.#key(b)];
    for (let k = 0; k < first.length || k < second.length; k++) {
      const [placeA, entryA] = first[k] ?? [Infinity, 0];
      const [placeB, entryB] = second[k] ?? [Infinity, 0];
      if (placeA !== placeB) return placeA < placeB ? entryA : -entryB;
      if (Math.abs(entryA - entryB) > PIVOT_TOLERANCE * Math.abs(entryA)) return entryA - entryB;
    }
    return 0;
  }

  /** Fixes the lexicographic order at the current basis. */
  beginPhase(): void {
    const reference = Array.from(this.#table.basic, (variable, p) => ({
      variable,
      sign: Math.sign(this.#rowUnit(p)),
    }));
    this.#reference = reference.sort((a, b) => a.variable - b.variable);
  }

  setEntering(column: number): void {
    this.#entering = column;
    this.#keys.clear();
  }

  /** The nonzero entries of a row in the reference columns, divided by its entry in the entering column. */
  #key(row: number): [number, number][] {
    const known = this.#keys.get(row);
    if (known) return known;
    const { factors, matrix, column, position } = this.#table;
    const pivot = column.values[row - 1] * Math.sign(this.#columnUnit(this.#entering - 1));
    this.#vector.clear();
    this.#vector.push(row - 1, 1);
    factors.btran(this.#vector, false);
    const key: [number, number][] = [];
    this.#reference.forEach(({ variable, sign }, place) => {
      const entry =
        position[variable] >= 0
          ? +(position[variable] === row - 1)
          : matrix.dot(variable, this.#vector.values);
      if (Math.abs(entry) > PIVOT_TOLERANCE) key.push([place, (sign * entry) / pivot]);
    });
    this.#keys.set(row, key);
    return key;
  }

  #solveColumn(variable: number): SparseVector {
    this.#table.matrix.load(variable, this.#vector);
    this.#table.factors.ftran(this.#vector, false);
    return this.#vector;
  }

  /** Adds up the rows with the weights in the vector. */
  #combine(sum: Float64Array): Float64Array {
    const { factors, matrix, move } = this.#table;
    const { values, indices, count } = this.#vector;
    sum.fill(0);
    for (let k = 0; k < count; k++) {
      sum[this.basicColumn(indices[k] + 1)] = values[indices[k]];
      values[indices[k]] *= this.#rowUnit(indices[k]);
    }
    sum[0] = 0;
    factors.btran(this.#vector, false);
    for (let j = 0; j < this.columnCount; j++) {
      if (move[j] !== 0) sum[j + 1] = matrix.dot(j, values) / this.#columnUnit(j);
    }
    return sum;
  }

  /** What the rule sees of one scaled unit of a variable: negative if it is shown mirrored. */
  #columnUnit(variable: number): number {
    const { move, reducedCost, position } = this.#table;
    if (position[variable] >= 0) return this.#rowUnit(position[variable]);
    const mirrored = move[variable] === FREE ? reducedCost[variable] > 0 : move[variable] < 0;
    return mirrored ? -this.#scaling.unit[variable] : this.#scaling.unit[variable];
  }

  /** The same for the basic variable at a position. In a ratio test it is measured from the bound it nears. */
  #rowUnit(position: number): number {
    const { basic, basicValue, basicLower, basicUpper, column } = this.#table;
    const unit = basic[position] < this.columnCount ? this.#scaling.unit[basic[position]] : 1;
    const boxed = basicUpper[position] - basicLower[position] < Infinity;
    if (boxed && this.#entering > 0 && column.values[position] !== 0) {
      return column.values[position] * this.#columnUnit(this.#entering - 1) > 0 ? unit : -unit;
    }
    return basicUpper[position] - basicValue[position] < basicValue[position] - basicLower[position]
      ? -unit
      : unit;
  }
}
