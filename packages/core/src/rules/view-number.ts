/**
 * Passes on a row or column number that a rule gave to its view.
 * @throws RangeError unless it is a whole number from 1 to `last`.
 */
export function viewNumber(kind: "row" | "column", number: number, last: number): number {
  if (Number.isInteger(number) && number >= 1 && number <= last) return number;
  throw new RangeError(`There is no ${kind} ${number}; they count from 1 to ${last}.`);
}
