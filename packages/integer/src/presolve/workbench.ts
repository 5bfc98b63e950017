// The model while presolve works on it, with what it takes to bring a point back.
import { activity, type ByColumn, byColumn, type Mip, type Row } from "../model.ts";
import { EPSILON, FEASIBILITY, NOISE } from "../tolerances.ts";
import { doubles, flags, newRow, places } from "../uniform.ts";

/** A smaller model, and the way from its points to those of the model that it came from. */
export interface Presolved {
  readonly mip: Mip;
  restore(point: ArrayLike<number>): number[];
}

/** The least and greatest activity of a row: each as its finite part, and the count of its infinite terms. */
export interface Span {
  least: number;
  most: number;
  openBelow: number;
  openAbove: number;
  /** The rounding error that the finite parts may have. */
  noise: number;
}

/** The place of a row that is gone. */
export const NO_ROW: Row = newRow([], [], -Infinity, Infinity);

export class Workbench {
  readonly cost: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly isInteger: boolean[];
  /** Rows are shared with other models, so a change replaces one whole. */
  readonly rows: Row[];
  readonly origin: readonly number[];
  readonly grid: Mip["grid"];
  offset: number;
  /** Counts every reduction, so that the driver can tell when they have dried up. */
  changes: number = 0;
  isInfeasible: boolean = false;
  /** Each eliminated column, with the equation that gives it, in order. */
  readonly #definitions: { column: number; equation: Row }[] = [];
  #byColumn: ByColumn | undefined;

  constructor(mip: Mip) {
    this.cost = mip.cost.slice();
    this.lower = mip.lower.slice();
    this.upper = mip.upper.slice();
    this.isInteger = mip.isInteger.slice();
    this.rows = mip.rows.slice();
    this.origin = mip.origin;
    this.grid = mip.grid;
    this.offset = mip.offset;
  }

  /** The matrix by column, as it is at this call. */
  columns(): ByColumn {
    return (this.#byColumn ??= byColumn(this.rows, this.cost.length));
  }

  isFixed(column: number): boolean {
    return this.lower[column] === this.upper[column];
  }

  setRow(i: number, row: Row): void {
    const hasNewEntries = row.value !== this.rows[i]?.value;
    if (hasNewEntries) this.#byColumn = undefined;
    this.rows[i] = hasNewEntries && row !== NO_ROW ? newRow(row.index, row.value, row.lower, row.upper) : row;
    this.changes++;
  }

  /** Narrows a column's bounds to these, rounded if it is integer. */
  narrow(column: number, lower: number, upper: number): void {
    const isInteger = this.isInteger[column];
    let least = Math.max(this.lower[column], isInteger ? Math.ceil(lower - FEASIBILITY) + 0 : lower);
    let most = Math.min(this.upper[column], isInteger ? Math.floor(upper + FEASIBILITY) : upper);
    if (least > most + FEASIBILITY) this.isInfeasible = true;
    if (least > most - EPSILON * EPSILON) least = most = least === this.lower[column] ? least : most;
    if (least === this.lower[column] && most === this.upper[column]) return;
    this.lower[column] = least;
    this.upper[column] = most;
    this.changes++;
  }

  /** Takes out a column that no row holds any more. The equation gives its value. */
  define(column: number, equation: Row): void {
    this.#definitions.push({ column, equation });
    this.cost[column] = this.lower[column] = this.upper[column] = 0;
  }

  span({ index, value }: Row): Span {
    const { lower, upper } = this;
    const span = { least: 0, most: 0, openBelow: 0, openAbove: 0, noise: 0 };
    for (let k = 0; k < index.length; k++) {
      const low = value[k] * (value[k] > 0 ? lower[index[k]] : upper[index[k]]);
      const high = value[k] * (value[k] > 0 ? upper[index[k]] : lower[index[k]]);
      if (low === -Infinity) span.openBelow++;
      else span.least += low;
      if (high === Infinity) span.openAbove++;
      else span.most += high;
      span.noise +=
        NOISE * ((low === -Infinity ? 0 : Math.abs(low)) + (high === Infinity ? 0 : Math.abs(high)));
    }
    return span;
  }

  /** The bound that a row puts on a column that has this entry in it, from above or from below. */
  impliedBound(row: Row, span: Span, column: number, entry: number, fromAbove: boolean): number {
    const usesUpperSide = fromAbove === entry > 0;
    const own = entry * (fromAbove ? this.lower : this.upper)[column];
    const open = usesUpperSide ? span.openBelow : span.openAbove;
    if (open > (Number.isFinite(own) ? 0 : 1)) return fromAbove ? Infinity : -Infinity;
    const rest = (usesUpperSide ? span.least : span.most) - (Number.isFinite(own) ? own : 0);
    return ((usesUpperSide ? row.upper : row.lower) - rest) / entry;
  }

  /** The rows must be free of fixed columns. */
  finish(): Presolved {
    const { cost, lower, upper, isInteger, origin } = this;
    const definitions = this.#definitions;
    const kept: number[] = [];
    const place = cost.map((_, j) => (this.isFixed(j) ? -1 : kept.push(j) - 1));
    const offset = cost.reduce((sum, entry, j) => (place[j] < 0 ? sum + entry * lower[j] : sum), this.offset);
    const pick = <T>(list: readonly T[]): T[] => kept.map((j) => list[j]);
    const rows = this.rows
      .filter((row) => row !== NO_ROW)
      .map((row) =>
        kept.length === cost.length
          ? row
          : withIndex(
              row,
              row.index.map((j) => place[j]),
            ),
      );
    return {
      mip: {
        cost: doubles(pick(cost)),
        offset,
        lower: doubles(pick(lower)),
        upper: doubles(pick(upper)),
        isInteger: flags(pick(isInteger)),
        rows,
        origin: places(pick(origin)),
        grid: this.grid,
      },
      restore(point) {
        const whole = lower.slice();
        kept.forEach((j, k) => (whole[j] = point[k]));
        for (let d = definitions.length - 1; d >= 0; d--) {
          const { column, equation } = definitions[d];
          const entry = equation.value[equation.index.indexOf(column)];
          whole[column] = (equation.upper - activity(equation, whole)) / entry;
        }
        return whole;
      },
    };
  }
}

function withIndex({ value, lower, upper }: Row, index: number[]): Row {
  return { index: places(index), value, lower, upper };
}
