// The best point so far. Every point is judged here, on the model as the user gave it, so that no tolerance or
// fault of presolve can pass a false one.
import type { Run } from "@pivotkit/core/engine";
import { LiveLp } from "@pivotkit/sparse/internal";
import { meetsRows, type Mip, objectiveAt, type Row } from "../model.ts";
import { newRow } from "../uniform.ts";

/** The best objective with a point's integer values, or Infinity if they allow no point. */
export type Confirm = (point: readonly number[]) => number;

export class Incumbent {
  objective: number = Infinity;
  /** Each better point in turn. Their integer values are whole. */
  readonly points: (readonly number[])[] = [];
  /** Hears of each. */
  onImprove: (() => void) | undefined;
  readonly #mip: Mip;
  readonly #run: Run;
  readonly #confirm: Confirm | undefined;

  constructor(mip: Mip, run: Run, confirm: Confirm | undefined) {
    this.#mip = mip;
    this.#run = run;
    this.#confirm = confirm;
  }

  get point(): readonly number[] | undefined {
    return this.points.at(-1);
  }

  /** Rounds a point, repairs it if need be, and keeps it if it is the best. Returns its objective, or Infinity. */
  offer(values: ArrayLike<number>): number {
    const { lower, upper, isInteger, rows } = this.#mip;
    const point = lower.map((least, j) =>
      Math.min(Math.max(isInteger[j] ? Math.round(values[j]) + 0 : values[j], least), upper[j]),
    );
    if (!meetsRows(rows, point) && !this.#repair(point)) return Infinity;
    let objective = objectiveAt(this.#mip, point);
    if (objective < this.objective && this.#confirm) objective = this.#confirm(point);
    if (objective < this.objective) {
      this.objective = objective;
      if (this.points.push(point) > MOST_KEPT) this.points.shift();
      this.onImprove?.();
    }
    return objective;
  }

  /** Solves for the continuous values again, with the integers fixed. */
  #repair(point: number[]): boolean {
    const { cost, lower, upper, isInteger, rows } = this.#mip;
    if (isInteger.every(Boolean)) return false;
    // The integers leave the rows, or a big M would set the scale of the LP's tolerances.
    const rest = rows.map((row): Row => {
      const own = row.index.flatMap((j, k) => (isInteger[j] ? [] : [k]));
      const fixed = row.index.reduce((sum, j, k) => (isInteger[j] ? sum + row.value[k] * point[j] : sum), 0);
      const [index, value] = [own.map((k) => row.index[k]), own.map((k) => row.value[k])];
      return newRow(index, value, row.lower - fixed, row.upper - fixed);
    });
    const continuous = (numbers: readonly number[]): number[] =>
      numbers.map((each, j) => (isInteger[j] ? 0 : each));
    const lp = new LiveLp(continuous(cost), continuous(lower), continuous(upper), rest);
    const isSolved = lp.solve(this.#run) === "optimal";
    const values = lp.values();
    isInteger.forEach(
      (isWhole, j) => isWhole || (point[j] = Math.min(Math.max(values[j], lower[j]), upper[j])),
    );
    lp.forget();
    return isSolved && meetsRows(rows, point);
  }
}

/** Earlier points stand in if a limit ends the search on one that fails the exact check. */
const MOST_KEPT = 5;
