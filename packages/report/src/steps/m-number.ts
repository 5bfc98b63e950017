// The cells of a big-M table: a number plus a multiple of M, which stands for one larger than any other.
import { type Rational, toRational } from "@pivotkit/core";

export interface MNumber {
  constant: Rational;
  multiple: Rational;
}

const M_TERM = /([+-]?)\(?([\d/]*)\)?M/;

/** Reads a cell of a step or of a layout, such as `-7/2`, `4-7M` or `(5/3)M+1`. */
export function readCell(cell: string): MNumber {
  const [term = "", sign = "", size = "0"] = M_TERM.exec(cell) ?? [];
  return {
    constant: toRational(cell.replace(term, "") || 0),
    multiple: toRational(sign + (size || "1")),
  };
}

/** As books write it, with M first: `7M-4`. */
export function writeCell({ constant, multiple }: MNumber): string {
  if (multiple.n === 0n) return String(constant);
  const size = String(multiple).replace("-", "");
  const term = `${multiple.s < 0n ? "-" : ""}${size === "1" ? "" : multiple.d > 1n ? `(${size})` : size}M`;
  return constant.n === 0n ? term : `${term}${constant.s < 0n ? "" : "+"}${constant}`;
}

/** A cell times 1 or -1, as books write it. */
export function signedCell(sign: number, cell: string): string {
  if (cell.includes("M")) return writeCell(sign > 0 ? readCell(cell) : difference("0", cell));
  if (sign > 0 || cell === "0") return cell;
  return cell.startsWith("-") ? cell.slice(1) : `-${cell}`;
}

export function difference(a: string, b: string): MNumber {
  const [first, second] = [readCell(a), readCell(b)];
  return {
    constant: toRational(first.constant.sub(second.constant)),
    multiple: toRational(first.multiple.sub(second.multiple)),
  };
}

/** Negative, zero or positive, as `a - b` is. */
export function compareCells(a: string, b: string): number {
  const { constant, multiple } = difference(a, b);
  return multiple.compare(0) || constant.compare(0);
}
