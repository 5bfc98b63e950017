// Parsers for the values of flags.
import { InvalidArgumentError } from "commander";

/** A count or a seed. */
export function wholeNumber(text: string): number {
  const value = readNumber(text);
  if (Number.isSafeInteger(value)) return value;
  throw new InvalidArgumentError("Expected a whole number, 0 or more.");
}

/** A length of time. */
export function seconds(text: string): number {
  const value = readNumber(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a number of seconds, such as 30 or 0.5.");
}

/** Stricter than `Number`, which takes an empty string for 0. */
function readNumber(text: string): number {
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}
