// Gaussian elimination modulo a prime. Any nonzero is a stable pivot, so Markowitz's rule chooses for
// sparsity alone, until what is left is full enough to treat as dense.
import { CountLists } from "../../kernel/lu/count-lists.ts";
import type { Line } from "../lines.ts";
import { Entries, EXACT_RUN, invert, reduce } from "./modular.ts";

/** The pivot search settles for the best in this many of the shortest rows and columns. */
const SEARCHED_LINES = 4;

/** From this share of nonzeros on, dense loops are the quicker. */
const DENSE_SHARE = 0.3;

/** `matrix = L · D · U`, with L and U unit triangular in the order of the pivots. */
export interface Elimination {
  readonly prime: number;
  /** The row and column of each pivot. There are fewer than the matrix has rows if it is singular. */
  readonly pivotRows: number[];
  readonly pivotColumns: number[];
  readonly inversePivots: number[];
  /** L below its diagonal: rows as in the matrix, and a column for each pivot. */
  readonly lower: Entries;
  /** U above its diagonal: a row for each pivot, and columns as in the matrix. */
  readonly upper: Entries;
}

export function eliminate(rows: readonly Line[], prime: number, check: () => void): Elimination {
  const active = new ActiveMatrix(rows, prime);
  for (let left = rows.length; active.nonzeros < DENSE_SHARE * left * left && active.nonzeros > 0; left--) {
    check();
    active.pivot(...active.choosePivot());
  }
  finishDensely(active, check);
  return active.result;
}

/** The part of the matrix not yet eliminated. An entry that cancels is dropped at once. */
class ActiveMatrix {
  readonly result: Elimination;
  readonly rowColumns: number[][];
  readonly rowValues: number[][];
  readonly columnRows: number[][];
  nonzeros = 0;
  private readonly rowsByCount: CountLists;
  private readonly columnsByCount: CountLists;
  /** The pivot row, scattered; zero elsewhere. */
  private readonly scattered: Int32Array;
  /** For each column, the latest update of a row that had an entry there. */
  private readonly metIn: Float64Array;
  private updates = 0;

  constructor(rows: readonly Line[], prime: number) {
    const size = rows.length;
    const [lower, upper] = [new Entries(), new Entries()];
    this.result = { prime, pivotRows: [], pivotColumns: [], inversePivots: [], lower, upper };
    this.rowColumns = rows.map(() => []);
    this.rowValues = rows.map(() => []);
    this.columnRows = rows.map(() => []);
    this.scattered = new Int32Array(size);
    this.metIn = new Float64Array(size);
    const modulus = BigInt(prime);
    rows.forEach(({ index, value }, row) => {
      index.forEach((column, k) =>
        this.insert(row, column, reduce(Number(value[k] % modulus), prime, 1 / prime)),
      );
    });
    this.rowsByCount = listByCount(this.rowColumns);
    this.columnsByCount = listByCount(this.columnRows);
  }

  /** There must be a nonzero left. */
  choosePivot(): [row: number, column: number] {
    const { rowColumns, columnRows, rowsByCount, columnsByCount } = this;
    let best: [number, number] = [-1, -1];
    let leastFill = Infinity;
    const consider = (row: number, column: number): void => {
      const fill = (rowColumns[row].length - 1) * (columnRows[column].length - 1);
      if (fill >= leastFill) return;
      leastFill = fill;
      best = [row, column];
    };
    let searched = 0;
    for (let count = 1; count <= rowColumns.length && leastFill > (count - 1) ** 2; count++) {
      for (let column = columnsByCount.first[count]; column >= 0; column = columnsByCount.next[column]) {
        for (const row of columnRows[column]) consider(row, column);
        if (++searched >= SEARCHED_LINES) return best;
      }
      for (let row = rowsByCount.first[count]; row >= 0; row = rowsByCount.next[row]) {
        for (const column of rowColumns[row]) consider(row, column);
        if (++searched >= SEARCHED_LINES) return best;
      }
    }
    return best;
  }

  pivot(pivotRow: number, pivotColumn: number): void {
    const { result, scattered, columnRows } = this;
    const columns = this.rowColumns[pivotRow];
    const values = this.rowValues[pivotRow];
    const step = recordPivot(result, pivotRow, pivotColumn, this.take(pivotRow, pivotColumn));
    this.rowsByCount.remove(pivotRow);
    this.columnsByCount.remove(pivotColumn);
    columns.forEach((column, k) => {
      scattered[column] = overPivot(result, values[k]);
      result.upper.add(step, column, scattered[column]);
      removeFrom(columnRows[column], pivotRow);
    });
    for (const row of columnRows[pivotColumn]) {
      if (row === pivotRow) continue;
      const entry = this.take(row, pivotColumn);
      result.lower.add(row, step, overPivot(result, entry));
      this.subtractPivotRow(row, entry, columns);
      this.rowsByCount.remove(row);
      this.rowsByCount.add(row, this.rowColumns[row].length);
    }
    for (const column of columns) {
      scattered[column] = 0;
      this.columnsByCount.remove(column);
      this.columnsByCount.add(column, columnRows[column].length);
    }
    this.nonzeros -= columns.length;
    this.rowColumns[pivotRow] = [];
    columnRows[pivotColumn] = [];
  }

  private subtractPivotRow(row: number, multiplier: number, pivotRowColumns: readonly number[]): void {
    const { scattered, metIn } = this;
    const { prime } = this.result;
    const reciprocal = 1 / prime;
    const columns = this.rowColumns[row];
    const values = this.rowValues[row];
    const update = ++this.updates;
    for (let k = columns.length - 1; k >= 0; k--) {
      const column = columns[k];
      if (scattered[column] === 0) continue;
      metIn[column] = update;
      values[k] = reduce(values[k] - multiplier * scattered[column], prime, reciprocal) | 0;
      if (values[k] !== 0) continue;
      this.take(row, column);
      removeFrom(this.columnRows[column], row);
    }
    for (const column of pivotRowColumns) {
      if (metIn[column] !== update)
        this.insert(row, column, reduce(-multiplier * scattered[column], prime, reciprocal));
    }
  }

  private insert(row: number, column: number, residue: number): void {
    if (residue === 0) return;
    this.rowColumns[row].push(column);
    this.rowValues[row].push(residue | 0);
    this.columnRows[column].push(row);
    this.nonzeros++;
  }

  /** Removes an entry from its row, though not from its column, and returns it. */
  private take(row: number, column: number): number {
    const values = this.rowValues[row];
    const place = removeFrom(this.rowColumns[row], column);
    const value = values[place];
    values[place] = values[values.length - 1];
    values.pop();
    this.nonzeros--;
    return value;
  }
}

function listByCount(lines: readonly number[][]): CountLists {
  const lists = new CountLists(lines.length);
  lists.reset();
  lines.forEach((line, item) => lists.add(item, line.length));
  return lists;
}

/** Puts the list's last item in the place of the given one, and returns that place. */
function removeFrom(list: number[], item: number): number {
  const place = list.indexOf(item);
  list[place] = list[list.length - 1];
  list.pop();
  return place;
}

/** Returns the number of the pivot. */
function recordPivot(result: Elimination, row: number, column: number, pivot: number): number {
  result.pivotRows.push(row);
  result.pivotColumns.push(column);
  return result.inversePivots.push(invert(pivot, result.prime)) - 1;
}

/** A residue divided by the latest pivot. */
function overPivot({ prime, inversePivots }: Elimination, residue: number): number {
  return reduce(residue * inversePivots[inversePivots.length - 1], prime, 1 / prime) | 0;
}

function finishDensely({ result, rowColumns, rowValues, columnRows }: ActiveMatrix, check: () => void): void {
  const { prime } = result;
  const residue = (value: number): number => reduce(value, prime, 1 / prime);
  const columns = columnRows.flatMap((rows, column) => (rows.length > 0 ? [column] : []));
  const placeOf = new Int32Array(columnRows.length);
  columns.forEach((column, place) => (placeOf[column] = place));
  const waiting = rowColumns.flatMap((entries, row) => {
    if (entries.length === 0) return [];
    const values = new Float64Array(columns.length);
    entries.forEach((column, k) => (values[placeOf[column]] = rowValues[row][k]));
    return [{ row, values }];
  });

  for (let place = 0; place < columns.length; place++) {
    check();
    const found = waiting.findIndex(({ values }) => residue(values[place]) !== 0);
    if (found < 0) continue;
    const [{ row: pivotRow, values: pivotValues }] = waiting.splice(found, 1);
    const step = recordPivot(result, pivotRow, columns[place], residue(pivotValues[place]));
    for (let k = place + 1; k < columns.length; k++) {
      pivotValues[k] = overPivot(result, residue(pivotValues[k]));
      if (pivotValues[k] !== 0) result.upper.add(step, columns[k], pivotValues[k] | 0);
    }
    for (const { row, values } of waiting) {
      if (step % EXACT_RUN === 0) for (let k = place; k < values.length; k++) values[k] = residue(values[k]);
      const entry = residue(values[place]);
      if (entry === 0) continue;
      result.lower.add(row, step, overPivot(result, entry));
      subtractMultiple(values, entry, pivotValues, place + 1);
    }
  }
}

function subtractMultiple(
  target: Float64Array,
  multiplier: number,
  source: Float64Array,
  from: number,
): void {
  for (let k = from; k < target.length; k++) target[k] -= multiplier * source[k];
}
