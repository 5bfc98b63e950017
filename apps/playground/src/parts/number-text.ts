// Numbers reach the page as text: `-7/2`, a big-M cell such as `1/2+(3/4)M`, or a decimal such as `≈0.333`.
import { toRational } from "@pivotkit/core";
import { formatDecimal } from "@pivotkit/report";

export interface NumberRoom {
  /** A numerator or denominator with more digits than this is shown as a decimal in any case. */
  maxDigits: number;
  /** The significant digits of a decimal. */
  precision: number;
}

export const ROOMY: NumberRoom = { maxDigits: 10, precision: 8 };
/** For the fixed cells of a windowed table. */
export const COMPACT: NumberRoom = { maxDigits: 7, precision: 4 };

/** A stretch of text, or a numerator and a denominator. */
export type NumberPart = string | [string, string];

/** A decimal of a whole number is no shorter, until it needs an exponent. */
const WHOLE_EXTRA_DIGITS = 5;
const MAGNITUDE = /\(?(\d+(?:\/\d+)?)\)?/;

export function numberParts(
  text: string,
  { decimals, maxDigits, precision }: NumberRoom & { decimals: boolean },
): NumberPart[] {
  if (/[.e≈]/.test(text)) return [withMinus(text)];
  const parts = text.split(MAGNITUDE).map((piece, k): NumberPart => {
    if (k % 2 === 0) return withMinus(piece);
    const [above, below] = piece.split("/");
    const isLong =
      Math.max(above.length, below?.length ?? 0) > (below ? maxDigits : maxDigits + WHOLE_EXTRA_DIGITS);
    if (isLong || (decimals && below)) return withMinus(formatDecimal(toRational(piece), precision));
    return below ? [above, below] : above;
  });
  const isRounded = parts.some((part) => part[0] === "≈");
  const bare = parts.map((part) => (typeof part === "string" ? part.replace("≈", "") : part));
  return [isRounded ? "≈" : "", ...bare].filter((part) => part !== "");
}

function withMinus(text: string): string {
  return text.replaceAll("-", "−");
}

export function isNegative(text: string): boolean {
  return /^≈?-/.test(text);
}

export function negated(text: string): string {
  if (text === "0") return text;
  const [, about, rest] = /^(≈?)(.*)$/.exec(text) as string[];
  const flipped = (rest.startsWith("-") ? rest : `+${rest}`).replace(/(?<!e)[+-]/g, (sign) =>
    sign === "-" ? "+" : "-",
  );
  return about + flipped.replace(/^\+/, "");
}

/** A coefficient as its sign and what is written before the variable: nothing for 1. */
export function signAndFactor(text: string): ["+" | "−", string] {
  const size = isNegative(text) ? negated(text) : text;
  return [isNegative(text) ? "−" : "+", size === "1" ? "" : size];
}
