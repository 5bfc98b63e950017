// JavaScript engines store a list of numbers in one of four ways, by how it was made and whether all are whole, and
// compile a loop again for each way that it meets. The lists of every model and row are made here, in one way.
import type { Row } from "./model.ts";

export function newRow(
  index: ArrayLike<number>,
  value: ArrayLike<number>,
  lower: number,
  upper: number,
): Row {
  return { index: places(index), value: doubles(value), lower, upper };
}

export function places(list: ArrayLike<number>): number[] {
  const copy = new Array<number>(list.length);
  for (let k = 0; k < copy.length; k++) copy[k] = list[k] | 0;
  return copy;
}

export function flags(list: readonly boolean[]): boolean[] {
  const copy = new Array<boolean>(list.length);
  for (let k = 0; k < copy.length; k++) copy[k] = list[k];
  return copy;
}

export function doubles(list: ArrayLike<number>): number[] {
  const copy = new Array<number>(list.length);
  // A list that has once held a double goes on storing doubles.
  if (copy.length > 0) copy[0] = NaN;
  for (let k = 0; k < copy.length; k++) copy[k] = list[k];
  return copy;
}
