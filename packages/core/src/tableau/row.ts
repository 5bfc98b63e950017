// A row of exact numbers, as integers over one denominator. Every operation returns a new row in lowest
// terms, at the cost of about one gcd for the row instead of one for each cell.
import { gcd } from "../numbers/gcd.ts";
import { finiteDouble } from "../numbers/quotient.ts";
import { type Rational, rational } from "../numbers/rational.ts";

export interface Row {
  /** The numerators, by column. */
  readonly cells: readonly bigint[];
  /** Positive, and with no factor that all the cells share. */
  readonly denominator: bigint;
}

/** A row from its entries, which are zero where none is given. */
export function rowOf(length: number, entries: readonly (readonly [number, Rational])[]): Row {
  const denominator = entries.reduce((common, [, { d }]) => common * (d / gcd(common, d)), 1n);
  const cells = new Array<bigint>(length).fill(0n);
  for (const [column, { s, n, d }] of entries) if (n !== 0n) cells[column] = s * n * (denominator / d);
  return { cells, denominator };
}

export function entry({ cells, denominator }: Row, column: number): Rational {
  return rational(cells[column], denominator);
}

/** An entry as a double that is finite, and zero only if the entry is. */
export function entryAsDouble({ cells, denominator }: Row, column: number): number {
  return asDouble(cells[column], denominator);
}

export function asDouble(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  const quick = Number(numerator) / Number(denominator);
  return quick !== 0 && Number.isFinite(quick) ? quick : finiteDouble({ num: numerator, den: denominator });
}

export function compare(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function negated({ cells, denominator }: Row): Row {
  return { cells: cells.map((cell) => (cell === 0n ? 0n : -cell)), denominator };
}

/** The row divided by its entry in a column. */
export function normalised(row: Row, column: number): Row {
  const { cells } = row.cells[column] < 0n ? negated(row) : row;
  return inLowestTerms(cells.slice(), cells[column]);
}

/** `row - (factor / row.denominator) · other`. */
export function minusMultiple(row: Row, factor: bigint, other: Row): Row {
  const { cells: own } = row;
  const { cells: others, denominator: scale } = other;
  const rescales = scale !== 1n;
  const cells = own.slice();
  for (let j = 0; j < cells.length; j++) {
    if (others[j]) cells[j] = own[j] * scale - factor * others[j];
    else if (own[j] && rescales) cells[j] = own[j] * scale;
  }
  return inLowestTerms(cells, row.denominator * scale);
}

/** `row + other`. */
export function sum(row: Row, other: Row): Row {
  return minusMultiple(row, -row.denominator, other);
}

/** Divides out the common factor, in place. */
export function inLowestTerms(cells: bigint[], denominator: bigint): Row {
  // The divisor starts too large, and shrinks whenever a cell leaves a remainder. After the first two or
  // three cells that is rare.
  let divisor = denominator;
  if (divisor === 1n) return { cells, denominator };
  for (let j = 0; j < cells.length; j++) {
    const cell = cells[j];
    if (!cell) continue;
    cells[j] = cell / divisor;
    if (cells[j] * divisor === cell) continue;
    const smaller = gcd(cell, divisor);
    const excess = divisor / smaller;
    for (let k = 0; k < j; k++) if (cells[k]) cells[k] *= excess;
    cells[j] = cell / smaller;
    divisor = smaller;
    if (divisor === 1n) break;
  }
  return { cells, denominator: denominator / divisor };
}
