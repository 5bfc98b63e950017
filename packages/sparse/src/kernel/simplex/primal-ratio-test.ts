// Harris's two-pass ratio test. The first pass finds how far the entering variable can go if every bound
// gives way by the tolerance. The rows that block before that count as tied, and the largest entry wins.
import type { SparseVector } from "../lu/sparse-vector.ts";
import { type int, larger, smaller } from "../platform.ts";
import { PIVOT_TOLERANCE, PRIMAL_TOLERANCE } from "../tolerances.ts";
import type { Table } from "./table.ts";

export class PrimalRatioTest {
  /** After `run`, the first `ties` of these are the tied positions, the one with the largest entry first. */
  readonly positions: Int32Array;
  ties: int = 0;
  private readonly table: Table;

  constructor(table: Table) {
    this.table = table;
    this.positions = new Int32Array(table.rows);
  }

  /** Finds the rows that stop a variable with this column from moving in `direction` by less than `range`. */
  run(column: SparseVector, direction: number, range: number): void {
    const { basicValue, basicLower, basicUpper } = this.table;
    const { values, indices, count } = column;
    const { positions } = this;
    let reach = range;
    let near = 0;
    for (let k = 0; k < count; k++) {
      const p = indices[k];
      const entry = direction * values[p];
      // Most rows are out of reach, and this tells so without a branch on the entry's sign.
      const moved = basicValue[p] - reach * entry;
      if (moved > basicLower[p] && moved < basicUpper[p]) continue;
      const size = Math.abs(entry);
      const room = this.room(p, entry);
      if (size <= PIVOT_TOLERANCE || room === Infinity || room > reach * size) continue;
      positions[near++] = p;
      reach = smaller(reach, larger(room + PRIMAL_TOLERANCE, 0) / size);
    }
    this.ties = 0;
    if (reach >= range) return;
    for (let k = 0; k < near; k++) {
      const p = positions[k];
      if (this.ratio(p, direction * values[p]) > reach) continue;
      const first = this.ties > 0 && Math.abs(values[p]) > Math.abs(values[positions[0]]);
      positions[this.ties++] = first ? positions[0] : p;
      if (first) positions[0] = p;
    }
  }

  /** Runs the test, and returns how far the variable can move. */
  stepLength(column: SparseVector, direction: number, range: number): number {
    let step = range;
    this.run(column, direction, range);
    for (let k = 0; k < this.ties; k++) {
      step = Math.min(step, this.ratio(this.positions[k], direction * column.values[this.positions[k]]));
    }
    return step;
  }

  /** The step at which a position reaches its bound, if it falls by `entry` per unit. Never negative. */
  ratio(position: int, entry: number): number {
    return larger(this.room(position, entry) / Math.abs(entry), 0);
  }

  /** How far a position is from the bound that it nears, if it falls by `entry` per unit. */
  room(position: int, entry: number): number {
    const { basicValue, basicLower, basicUpper } = this.table;
    return entry > 0
      ? basicValue[position] - basicLower[position]
      : basicUpper[position] - basicValue[position];
  }
}
