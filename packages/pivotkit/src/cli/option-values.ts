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

/** A share, or a percentage. */
export function share(text: string): number {
  const value = text.endsWith("%") ? readNumber(text.slice(0, -1)) / 100 : readNumber(text);
  if (value > 1 && value < Infinity && !text.endsWith("%"))
    throw new InvalidArgumentError(
      `As a share that is ${value * 100}%. Write ${text}% or ${value * 100}%, as you mean.`,
    );
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a share, 0 or more, such as 0.01 or 1%.");
}

/** Stricter than `Number`, which takes an empty string for 0. */
function readNumber(text: string): number {
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}
