import type { ArrayAccess } from "./kernel.ts";

/** Access to the arrays of kernel code that runs as JavaScript, where each is just what it seems. */
export const plainArrays: ArrayAccess = {
  floats: (array) => array,
  ints: (array) => array,
  bytes: (array) => array,
  writeFloats: (array, values, offset) => array.set(values, offset),
  writeInts: (array, values) => array.set(values),
};
