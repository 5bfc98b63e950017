// Step 3′ in revised form: tied rows are compared on the columns that were basic when the phase began.
import { SparseVector } from "../lu/sparse-vector.ts";
import type { int } from "../platform.ts";
import { PIVOT_TOLERANCE } from "../tolerances.ts";
import type { Table } from "./table.ts";

/** A row of B⁻¹, kept because a rule compares its best row so far with each of the others. */
class InverseRow {
  readonly vector: SparseVector;
  position: int = -1;

  constructor(size: int) {
    this.vector = new SparseVector(size);
  }
}

export class LexicographicOrder {
  private readonly table: Table;
  /** The columns to compare on, in order, and the sign that made each a positive unit column. */
  private readonly variables: Int32Array;
  private readonly signs: Float64Array;
  private count: int = 0;
  private readonly first: InverseRow;
  private readonly second: InverseRow;

  constructor(table: Table) {
    this.table = table;
    this.variables = new Int32Array(table.rows);
    this.signs = new Float64Array(table.rows);
    this.first = new InverseRow(table.rows);
    this.second = new InverseRow(table.rows);
  }

  clear(): void {
    this.count = 0;
  }

  add(variable: int, sign: number): void {
    this.variables[this.count] = variable;
    this.signs[this.count++] = sign;
  }

  forgetRows(): void {
    this.first.position = this.second.position = -1;
  }

  /** Orders two rows, each divided by its entry in the table's current column, which moves in `direction`. */
  compare(a: int, b: int, direction: number): number {
    const { values } = this.table.column;
    const swapped = this.first.position === b || this.second.position === a;
    const rowA = this.load(swapped ? this.second : this.first, a);
    const rowB = this.load(swapped ? this.first : this.second, b);
    for (let k = 0; k < this.count; k++) {
      const entryA = this.entry(rowA, this.variables[k]) / values[a];
      const entryB = this.entry(rowB, this.variables[k]) / values[b];
      if (Math.abs(entryA - entryB) > PIVOT_TOLERANCE * Math.abs(entryA)) {
        return direction * this.signs[k] * (entryA - entryB);
      }
    }
    return 0;
  }

  private load(row: InverseRow, position: int): InverseRow {
    if (row.position === position) return row;
    row.position = position;
    row.vector.clear();
    row.vector.push(position, 1);
    this.table.factors.btran(row.vector, false);
    return row;
  }

  private entry(row: InverseRow, variable: int): number {
    const { position, matrix } = this.table;
    if (position[variable] >= 0) return position[variable] === row.position ? 1 : 0;
    const entry = matrix.dot(variable, row.vector.values);
    return Math.abs(entry) > PIVOT_TOLERANCE ? entry : 0;
  }
}
