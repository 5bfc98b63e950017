// A row of the simplex table, ρᵀN, for the variables that can enter.
//
// The matrix is kept by row as well, each row with the entries of those variables first, so that the work
// follows the nonzeros of ρ and skips basic and fixed columns.
import type { SparseVector } from "../lu/sparse-vector.ts";
import { Packed, Workspace } from "../lu/workspace.ts";
import type { FloatModel } from "../model.ts";
import type { int } from "../platform.ts";

export class PivotRow {
  /** The nonzeros of the row, packed: `entries[k]` belongs to `variables[k]`. */
  readonly variables: Int32Array;
  readonly entries: Float64Array;
  count: int = 0;
  private readonly packed: Packed;
  private readonly model: FloatModel;
  /** The matrix by row. */
  readonly rowStart: Int32Array;
  /** Where each row's entries of variables that can enter end. */
  readonly rowSplit: Int32Array;
  readonly entryColumn: Int32Array;
  readonly entryValue: Float64Array;
  /** For each entry by column its place by row, and back, so that a column changes sides without a search. */
  private readonly placeByRow: Int32Array;
  private readonly placeByColumn: Int32Array;
  /** 1 for each variable that can enter. */
  private readonly included: Uint8Array;
  /** By variable. It lists its nonzeros in order, which keeps the passes over the row in the cache. */
  private readonly sums: Workspace;

  /** Starts with every structural variable that is not fixed included, as in a slack basis. */
  constructor(model: FloatModel) {
    const { rows, columns, columnStart, entryRow, entryValue, lower, upper } = model;
    const nonzeros = columnStart[columns];
    this.model = model;
    const packed = new Packed(columns + rows);
    this.packed = packed;
    this.variables = packed.slots;
    this.entries = packed.values;
    this.sums = new Workspace(columns, 1);
    this.sums.resize(columns);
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
    const { rowStart, rowSplit, included, variables, entries, sums } = this;
    const { columns } = this.model;
    const { values, indices } = rho;
    let work = 0;
    for (let r = 0; r < rho.count; r++) work += rowSplit[indices[r]] - rowStart[indices[r]];
    sums.dense = 6 * work > columns;
    for (let r = 0; r < rho.count; r++) this.addRow(indices[r], values[indices[r]]);

    sums.drain(this.packed);
    let { count } = this.packed;
    for (let r = 0; r < rho.count; r++) {
      variables[count] = columns + indices[r];
      entries[count] = -values[indices[r]];
      count += included[columns + indices[r]];
    }
    this.count = count;
  }

  private addRow(row: int, weight: number): void {
    const { entryColumn, entryValue } = this;
    const { values, marks, blocks, dense } = this.sums;
    const end = this.rowSplit[row];
    if (dense) {
      for (let k = this.rowStart[row]; k < end; k++) values[entryColumn[k]] += weight * entryValue[k];
      return;
    }
    for (let k = this.rowStart[row]; k < end; k++) {
      const column = entryColumn[k];
      values[column] += weight * entryValue[k];
      marks[column >> 5] |= 1 << column;
      blocks[column >> 9] = 1;
    }
  }
}
