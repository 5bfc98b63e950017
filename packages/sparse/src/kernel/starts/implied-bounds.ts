// Gives each column that lacks a bound the one that its rows imply, set a little further out so that no feasible
// point reaches it. A column with two bounds suits either sign of its reduced cost, so the dual method needs less
// of a first phase, and its ratio test can pass more breakpoints.
import { type int, larger, smaller } from "../platform.ts";
import type { Table } from "../simplex/table.ts";

/** How much further out, as a share of the bound or of 1. */
const MARGIN = 1e-3;

/** A wider box would make the basic values so large that their rounding errors pass the tolerance. */
const WIDEST = 1e6;

/** The second pass uses the bounds that the first one found. More hardly save a pivot. */
const PASSES = 2;

/** Changes the working bounds, and leaves the values out of date. */
export function imposeImpliedBounds(table: Table): void {
  const rooms = new RowRooms(table);
  const { lower, upper } = table;
  for (let pass = 0; pass < PASSES; pass++) {
    rooms.measure();
    for (let j = 0; j < table.model.columns; j++) {
      if (upper[j] - lower[j] < Infinity) continue;
      const least = lower[j] === -Infinity ? -rooms.reach(j, -1) : lower[j];
      const most = upper[j] === Infinity ? rooms.reach(j, 1) : upper[j];
      if (!(least < most)) continue;
      lower[j] = least;
      upper[j] = most;
      if (table.position[j] < 0) table.rest(j, table.move[j] < 0);
    }
  }
}

/** How far each row is from its upper side (at `2 * row`) and its lower, with every column as far off as it can be. */
class RowRooms {
  private readonly table: Table;
  /** Leaves out the columns that can go off for ever, which are counted in `unlimited`. */
  private readonly room: Float64Array;
  private readonly unlimited: Int32Array;

  constructor(table: Table) {
    this.table = table;
    this.room = new Float64Array(2 * table.rows);
    this.unlimited = new Int32Array(2 * table.rows);
  }

  measure(): void {
    const { room, unlimited } = this;
    const { lower, upper, model } = this.table;
    const { rows, columns, columnStart, entryRow, entryValue } = model;
    unlimited.fill(0);
    for (let i = 0; i < rows; i++) {
      room[2 * i] = upper[columns + i];
      room[2 * i + 1] = -lower[columns + i];
    }
    for (let j = 0; j < columns; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        const size = Math.abs(entryValue[k]);
        const side = 2 * entryRow[k] + +(entryValue[k] < 0);
        if (lower[j] === -Infinity) unlimited[side]++;
        else room[side] -= size * lower[j];
        if (upper[j] === Infinity) unlimited[side ^ 1]++;
        else room[side ^ 1] += size * upper[j];
      }
    }
  }

  /** A limit on `direction` times a column, or infinity. */
  reach(column: int, direction: int): number {
    const { room, unlimited } = this;
    const { lower, upper, model } = this.table;
    const { columnStart, entryRow, entryValue } = model;
    const origin = direction > 0 ? lower[column] : -upper[column];
    const own = +(origin === -Infinity);
    let reach = Infinity;
    for (let k = columnStart[column]; k < columnStart[column + 1]; k++) {
      const side = 2 * entryRow[k] + +(direction * entryValue[k] < 0);
      if (unlimited[side] === own) reach = smaller(reach, room[side] / Math.abs(entryValue[k]));
    }
    if (own === 0) reach += origin;
    return Math.abs(reach) < WIDEST ? reach + MARGIN * larger(1, Math.abs(reach)) : Infinity;
  }
}
