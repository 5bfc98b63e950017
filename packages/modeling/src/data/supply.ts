// What one source gives for one set or parameter. It is read only once the sets that it needs are known.
import { type Numeric, toRational } from "@pivotkit/core";
import { hasFractionParts } from "@pivotkit/core/internal";
import { type ExactNumber, fromRational, NumberLimit, readDecimal } from "../exact-number.ts";
import { type Atom, Word, type Words } from "../expansion/atoms.ts";
import { PlacedFault } from "../expansion/scope.ts";
import type { TupleSet } from "../expansion/tuple-sets.ts";
import { quote, type Span } from "../reading/source.ts";
import type { WrittenCell } from "./tables.ts";

/** A place in a source of data, or in the model's own text. */
export type Place = string | Span;

/** Stands for the place in the model of a fault that has none there. */
export const NOWHERE: Span = { from: 0, to: 0 };

/** The place of a part of an entry: of one component of its key or, just past them, of its value. */
export type Locate = (part: number) => Place;

/** Takes an entry of a parameter, or a member of a set, which has no value. The key is used again. */
export type Visit = (key: (Atom | undefined)[], value: unknown, locate: Locate) => void;

/** The set whose order an array follows, given the number of subscripts before it. */
export type Order = (subscript: number) => TupleSet;

export interface Supply {
  /** What messages call the source. */
  origin: string;
  /** Without `order`, the keys of an array's items are undefined. */
  forEach(visit: Visit, order?: Order): void;
  /** Which part of each key comes from the header of a matrix. */
  headerPart?: number;
  /** Which set of a family of sets this is. */
  subscript?: Atom[];
  /** What a missing entry means. */
  fallback?: Atom;
  /** The first row of a table that lists a set, if it may be a member and not a heading. */
  heading?: Atom[];
}

/** A later rank replaces an earlier one. */
export const WRITTEN = 0;
export const GIVEN = 1;
export const OVERRIDING = 2;

/** The supplies of the highest rank, for one set or parameter. */
export class Supplies {
  list: Supply[] = [];
  private rank = WRITTEN;

  add(supply: Supply, rank: number): void {
    if (rank > this.rank) this.list = [];
    this.rank = Math.max(this.rank, rank);
    if (rank === this.rank) this.list.push(supply);
  }
}

/** @param declaration What to point at in the model, for a place outside it. */
export function faultAt(place: Place, declaration: Span, message: string, hint?: string): PlacedFault {
  if (typeof place !== "string") return new PlacedFault(place, message, hint);
  return new PlacedFault(declaration, `${place}: ${message}`, hint);
}

function isWritten(cell: unknown): cell is WrittenCell {
  return !(cell instanceof Word) && typeof (cell as WrittenCell | null)?.text === "string";
}

export function textOf(cell: unknown): string {
  if (isWritten(cell)) return cell.text.trim();
  if (typeof cell === "string") return cell.trim();
  return typeof cell === "number" || typeof cell === "bigint" || cell instanceof Word ? String(cell) : "";
}

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** The member that a cell stands for, if it has one. */
export function memberOf(cell: unknown, words: Words): Atom | undefined {
  if (cell instanceof Word) return cell;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell + 0 : undefined;
  const text = textOf(cell);
  return text === "" ? undefined : words.member(text);
}

/** The number that a cell stands for, or why it stands for none. */
export function numberOf(cell: unknown): ExactNumber | { fault: string } {
  if (typeof cell === "number") return Number.isNaN(cell) ? { fault: "NaN is not a number." } : cell + 0;
  if (isWritten(cell) && cell.value !== undefined) return cell.value;
  const text = textOf(cell);
  if (isWritten(cell) && cell.fault)
    return { fault: `${quote(text)} cannot be read as a number. ${cell.fault}` };
  if (/^[-+]?(?:inf|infinity|∞)$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  try {
    const spelled = text.replace("−", "-");
    // Fortran's exponent would let a code such as 2D4 pass for a number.
    const decimal = /d/i.test(text) ? undefined : readDecimal(spelled);
    return decimal ?? fromRational(toRational(hasFractionParts(cell) ? (cell as Numeric) : spelled));
  } catch (thrown) {
    if (thrown instanceof NumberLimit) return { fault: thrown.message };
    if (!(thrown instanceof RangeError)) throw thrown;
    return { fault: `${text === "" ? "This" : quote(text)} is not a number.` };
  }
}
