import { add, type ExactNumber } from "../exact-number.ts";
import type { ParsedTerm, ParsedVariable } from "../parsed-problem.ts";

/** An entry takes at least this much text, as in ` r 1`. */
const SHORTEST_ENTRY = 4;

/** The matrix, which MPS gives by column. It is kept flat, and sorted into rows once at the end. */
export class Entries {
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  /** NaN where the value is in `spelled`. */
  private readonly doubles: Float64Array;
  private readonly spelled = new Map<number, string>();
  /** For each row, its latest entry. */
  private readonly latest: number[] = [];
  private count = 0;
  private column = 0;
  private columnStart = 0;

  /** Room for all that a text could hold costs less than growing, since untouched pages take no memory. */
  constructor(textLength: number) {
    const capacity = Math.ceil(textLength / SHORTEST_ENTRY);
    this.rows = new Int32Array(capacity);
    this.columns = new Int32Array(capacity);
    this.doubles = new Float64Array(capacity);
  }

  addRow(): void {
    this.latest.push(-1);
  }

  startColumn(column: number): void {
    this.column = column;
    this.columnStart = this.count;
  }

  /** Adds to the current column. False if it had an entry in this row already. */
  add(row: number, value: ExactNumber): boolean {
    const latest = this.latest[row];
    if (latest >= this.columnStart) {
      this.setValue(latest, add(this.valueAt(latest), value));
      return false;
    }
    const entry = (this.latest[row] = this.count++);
    this.rows[entry] = row;
    this.columns[entry] = this.column;
    this.setValue(entry, value);
    return true;
  }

  /** The terms of each row. */
  byRow(variables: readonly ParsedVariable[]): ParsedTerm[][] {
    const { rows, columns, count, latest } = this;
    const ends = new Int32Array(latest.length + 1);
    for (let k = 0; k < count; k++) ends[rows[k] + 1]++;
    for (let i = 0; i < latest.length; i++) ends[i + 1] += ends[i];
    const order = new Int32Array(count);
    for (let k = 0; k < count; k++) order[ends[rows[k]]++] = k;
    // A row's terms are made together, so that they lie together in memory for whoever reads them.
    const names = variables.map(({ name }) => name);
    return latest.map((_, i) => {
      const start = i === 0 ? 0 : ends[i - 1];
      const terms = new Array<ParsedTerm>(ends[i] - start);
      for (let k = start; k < ends[i]; k++)
        terms[k - start] = [names[columns[order[k]]], this.valueAt(order[k])];
      return terms;
    });
  }

  private setValue(entry: number, value: ExactNumber): void {
    this.doubles[entry] = typeof value === "number" ? value : NaN;
    if (typeof value === "string") this.spelled.set(entry, value);
  }

  private valueAt(entry: number): ExactNumber {
    const double = this.doubles[entry];
    return Number.isNaN(double) ? (this.spelled.get(entry) as string) : double;
  }
}
