// A row of the simplex table, ρᵀN, for the variables that can enter.
//
// The matrix is kept by row as well, each row with the entries of those variables first, so that the work
// follows the nonzeros of ρ and skips basic and fixed columns.
import type { int } from "../platform.ts";
import type { SparseVector } from "../lu/sparse-vector.ts";
import type { FloatModel } from "../model.ts";
import { DROP_TOLERANCE } from "../tolerances.ts";

export class PivotRow {
  /** The nonzeros of the row, packed: `entries[k]` belongs to `variables[k]`. */
  readonly variables: Int32Array;
  readonly entries: Float64Array;
  count: int = 0;
  private readonly model: FloatModel;
  /** The matrix by row. */
  readonly rowStart: Int32Array;
  /** Where each row's entries of variables that can enter end. */
  readonly rowSplit: Int32Array;
  readonly entryColumn: Int32Array;
  private readonly entryValue: Float64Array;
  /** For each entry by column its place by row, and back, so that a column changes sides without a search. */
  private readonly placeByRow: Int32Array;
  private readonly placeByColumn: Int32Array;
  /** 1 for each variable that can enter. */
  private readonly included: Uint8Array;
  private readonly sums: Float64Array;
  private readonly touched: Uint8Array;

  /** Starts with every structural variable that is not fixed included, as in a slack basis. */
  constructor(model: FloatModel) {
    const { rows, columns, columnStart, entryRow, entryValue, lower, upper } = model;
    const nonzeros = columnStart[columns];
    this.model = model;
    this.variables = new Int32Array(columns + rows + 1);
    this.entries = new Float64Array(columns + rows + 1);
    this.sums = new Float64Array(columns);
    this.touched = new Uint8Array(columns);
    this.included = new Uint8Array(columns + rows);
    this.entryColumn = new Int32Array(nonzeros);
    this.entryValue = new Float64Array(nonzeros);
    this.placeByRow = new Int32Array(nonzeros);
    this.placeByColumn = new Int32Array(nonzeros);
    const rowStart = new Int32Array(rows + 1);
    this.rowStart = rowStart;
    for (let k = 0; k < nonzeros; k++) rowStart[entryRow[k] + 1]++;
    for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
    const rowSplit = rowStart.slice();
    this.rowSplit = rowSplit;
    for (let j = 0; j < columns; j++) {
      this.included[j] = 1;
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        const place = rowSplit[entryRow[k]]++;
        this.entryColumn[place] = j;
        this.entryValue[place] = entryValue[k];
        this.placeByRow[k] = place;
        this.placeByColumn[place] = k;
      }
    }
    for (let j = 0; j < columns; j++) if (lower[j] === upper[j]) this.include(j, false);
  }

  /** Says whether a variable can enter from now on. */
  include(variable: int, wanted: boolean): void {
    const { included, rowSplit, entryColumn, entryValue, placeByRow, placeByColumn } = this;
    const { columns, columnStart, entryRow } = this.model;
    if (variable >= included.length || included[variable] === +wanted) return;
    included[variable] = +wanted;
    if (variable >= columns) return;
    for (let k = columnStart[variable]; k < columnStart[variable + 1]; k++) {
      const from = placeByRow[k];
      const to = wanted ? rowSplit[entryRow[k]]++ : --rowSplit[entryRow[k]];
      const value = entryValue[from];
      entryColumn[from] = entryColumn[to];
      entryValue[from] = entryValue[to];
      placeByColumn[from] = placeByColumn[to];
      placeByRow[placeByColumn[to]] = from;
      entryColumn[to] = variable;
      entryValue[to] = value;
      placeByColumn[to] = k;
      placeByRow[k] = to;
    }
  }

  /** Computes the row for the multipliers `rho`, indexed by row. */
  compute(rho: SparseVector): void {
    const { rowStart, rowSplit, included, variables, entries } = this;
    const { columns } = this.model;
    const { values, indices } = rho;
    let work = 0;
    let count = 0;
    for (let k = 0; k < rho.count; k++) {
      const row = indices[k];
      work += rowSplit[row] - rowStart[row];
      variables[count] = columns + row;
      entries[count] = -values[row];
      count += included[columns + row];
    }
    this.count = count;
    if (2 * work < columns) this.addFewRows(rho);
    else this.addManyRows(rho);
  }

  private addFewRows({ values, indices, count: rows }: SparseVector): void {
    const { rowStart, rowSplit, entryColumn, entryValue, sums, touched, variables, entries } = this;
    let listed = this.count;
    for (let r = 0; r < rows; r++) {
      const row = indices[r];
      const weight = values[row];
      for (let k = rowStart[row], end = rowSplit[row]; k < end; k++) {
        const column = entryColumn[k];
        sums[column] += weight * entryValue[k];
        variables[listed] = column;
        listed += touched[column] ^ 1;
        touched[column] = 1;
      }
    }
    let count = this.count;
    for (let k = count; k < listed; k++) {
      const column = variables[k];
      const sum = sums[column];
      sums[column] = 0;
      touched[column] = 0;
      variables[count] = column;
      entries[count] = sum;
      count += +(Math.abs(sum) > DROP_TOLERANCE);
    }
    this.count = count;
  }

  private addManyRows({ values, indices, count: rows }: SparseVector): void {
    const { rowStart, rowSplit, entryColumn, entryValue, sums, variables, entries } = this;
    for (let r = 0; r < rows; r++) {
      const row = indices[r];
      const weight = values[row];
      for (let k = rowStart[row], end = rowSplit[row]; k < end; k++)
        sums[entryColumn[k]] += weight * entryValue[k];
    }
    let count = this.count;
    for (let column = 0; column < sums.length; column++) {
      const sum = sums[column];
      sums[column] = 0;
      variables[count] = column;
      entries[count] = sum;
      count += +(Math.abs(sum) > DROP_TOLERANCE);
    }
    this.count = count;
  }
}
