import { add, type ExactNumber } from "../exact-number.ts";
import type { ParsedTerm } from "../parsed-problem.ts";

/** The matrix, which MPS gives by column. It is kept flat, and sorted into rows once at the end. */
export class Entries {
  private readonly rows: number[] = [];
  private readonly columns: string[] = [];
  private readonly values: ExactNumber[] = [];
  /** For each row, its latest entry. */
  private readonly latest: number[] = [];
  private column = "";
  private columnStart = 0;

  addRow(): void {
    this.latest.push(-1);
  }

  startColumn(name: string): void {
    this.column = name;
    this.columnStart = this.values.length;
  }

  /** Adds to the current column. False if it had an entry in this row already. */
  add(row: number, value: ExactNumber): boolean {
    const latest = this.latest[row];
    if (latest >= this.columnStart) {
      this.values[latest] = add(this.values[latest], value);
      return false;
    }
    this.latest[row] = this.values.push(value) - 1;
    this.rows.push(row);
    this.columns.push(this.column);
    return true;
  }

  /** The terms of each row. */
  byRow(): ParsedTerm[][] {
    const { rows, columns, values, latest } = this;
    const ends = new Int32Array(latest.length + 1);
    for (let k = 0; k < rows.length; k++) ends[rows[k] + 1]++;
    for (let i = 0; i < latest.length; i++) ends[i + 1] += ends[i];
    const order = new Int32Array(rows.length);
    for (let k = 0; k < rows.length; k++) order[ends[rows[k]]++] = k;
    return latest.map((_, i) => {
      const start = i === 0 ? 0 : ends[i - 1];
      const terms = new Array<ParsedTerm>(ends[i] - start);
      for (let k = start; k < ends[i]; k++) terms[k - start] = [columns[order[k]], values[order[k]]];
      return terms;
    });
  }
}
