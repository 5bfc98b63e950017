// All that the kernel needs from outside, as JavaScript provides it. build/assembly/platform.ts has the same
// names for WebAssembly.

/** A whole number that fits in 32 bits. */
export type int = number;

/** The kernel's calls to the rest of the solver, by the codes in codes.ts. Any of them may throw to end the solve. */
export interface Host {
  check(): void;
  enterStage(stage: int): void;
  countPivot(stage: int, degenerate: boolean): void;
  countSafeguard(safeguard: int): void;
  notePresolve(removedRows: int, removedColumns: int): void;
  /** Hands over the view that rules are to ask from now on. */
  showView(view: object): void;
  choose(hook: int, candidates: Int32Array, count: int): int;
  announce(row: int, column: int, leavingColumn: int): void;
}

/** The host of the solve under way. */
export let host: Host;

/** Sets the host, and returns the one before. */
export function swapHost(next: Host): Host {
  const previous = host;
  host = next;
  return previous;
}

const double: DataView = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** The place of the lowest bit that is set. */
export function lowestBit(bits: int): int {
  return 31 - Math.clz32(bits & -bits);
}

/** `Math.max` for inner loops: in WebAssembly one SIMD instruction, where the other has branches. */
export function larger(a: number, b: number): number {
  return a < b ? b : a;
}

/** `Math.min` for inner loops. */
export function smaller(a: number, b: number): number {
  return b < a ? b : a;
}

/** Adds `factor` times the `count` numbers at `from` to those at `to`. In WebAssembly, two at a time. */
export function addMultiple(cells: Float64Array, to: int, from: int, count: int, factor: number): void {
  for (let k = 0; k < count; k++) cells[to + k] += factor * cells[from + k];
}

/** Takes `factor` times (x, y) from the numbers at `2 * pair` and after it. In WebAssembly, both at once. */
export function subtractPair(cells: Float64Array, pair: int, x: number, y: number, factor: number): void {
  cells[2 * pair] -= x * factor;
  cells[2 * pair + 1] -= y * factor;
}

/** A bit for each of 32 numbers, 1 or 2 places apart, that is not zero. In WebAssembly, four at a time. */
export function nonzeroBits(cells: Float64Array, first: int, stride: int): int {
  let bits = 0;
  for (let k = 0; k < 32; k++) if (cells[first + k * stride] !== 0) bits |= 1 << k;
  return bits;
}

/** The exponent field of a double: the floor of the binary logarithm of a normal number's magnitude. */
export function exponentOf(value: number): int {
  double.setFloat64(0, value);
  return ((double.getUint16(0) >> 4) & 0x7ff) - 1023;
}

/** 2 to a power from −1022 to 1023. */
export function powerOfTwo(exponent: int): number {
  double.setFloat64(0, 0);
  double.setUint16(0, (exponent + 1023) << 4);
  return double.getFloat64(0);
}

/** The whole part of a number below 2³¹ in size. */
export function truncate(value: number): int {
  return value | 0;
}

/** The low 32 bits of a product. */
export function multiply(a: int, b: int): int {
  return Math.imul(a, b);
}

// The rest manages memory, which in JavaScript the garbage collector does.

/** Makes room for this many more bytes in one step. */
export const reserve: (bytes: number) => void = () => {};

/** A mark for `freeSince`. */
export function heapMark(): int {
  return 0;
}

/** Frees the objects made since a mark. */
export const freeSince: (mark: int) => void = () => {};

/** Frees every object of the kernel. Returns the most bytes that were ever in use. */
export function resetHeap(): number {
  return 0;
}
