// What src/kernel/platform.ts is replaced by when the kernel is compiled: the same names, in AssemblyScript.
//
// An array is a bare pointer to its first element, with its length in the four bytes before, so that an
// access is one instruction.

import { allocateZeroed } from "./heap";
import { RuleView } from "./simplex/rule-view";

export { freeSince, heapMark, reserve, resetHeap } from "./heap";

export type int = i32;

// eslint-disable-next-line @typescript-eslint/no-namespace -- how AssemblyScript groups imports
export declare namespace host {
  function check(): void;
  function enterStage(stage: i32): void;
  function countPivot(stage: i32, degenerate: bool): void;
  function countSafeguard(safeguard: i32): void;
  function notePresolve(removedRows: i32, removedColumns: i32): void;
  function showView(view: RuleView): void;
  function choose(hook: i32, candidates: Elements<i32, i32>, count: i32): i32;
  function announce(row: i32, column: i32, leavingColumn: i32): void;
}

// Each of these traps under a name that tells the cause in a stack trace.

function indexOutOfBounds(): void {
  unreachable();
}

function intOverflow(): void {
  unreachable();
}

function negativeLength(): void {
  unreachable();
}

/** A checked build works out sums and products of `int`s in 64 bits, and narrows them here. */
export function checkedInt(value: i64): i32 {
  if (value != <i64>(<i32>value)) intOverflow();
  return <i32>value;
}

function allocate(length: i32, width: usize): usize {
  if (length < 0) negativeLength();
  const elements = allocateZeroed(8 + <u64>length * <u64>width) + 8;
  store<i32>(elements - 4, length);
  return elements;
}

/** Elements are stored as `Stored` and computed with as `Value`. */
@final
@unmanaged
export class Elements<Stored, Value> {
  constructor(length: i32) {
    return changetype<Elements<Stored, Value>>(allocate(length, sizeof<Stored>()));
  }

  get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline
  @operator("[]")
  read(index: i32): Value {
    if (CHECKED) this.checkRange(index, 1);
    return <Value>load<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()));
  }

  @inline
  @operator("[]=")
  write(index: i32, value: Value): void {
    if (CHECKED) this.checkRange(index, 1);
    store<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()), <Stored>value);
  }

  fill(value: Value, from: i32 = 0, to: i32 = -1): Elements<Stored, Value> {
    if (to < 0) to = this.length;
    if (to <= from) return this;
    if (CHECKED) this.checkRange(from, to - from);
    if (reinterpret<u64>(<f64>value) == 0) {
      const first = changetype<usize>(this) + <usize>from * sizeof<Stored>();
      memory.fill(first, 0, <usize>(to - from) * sizeof<Stored>());
    } else {
      for (let index = from; index < to; index++) this.write(index, value);
    }
    return this;
  }

  set(source: Elements<Stored, Value>): void {
    if (CHECKED) this.checkRange(0, source.length);
    memory.copy(changetype<usize>(this), changetype<usize>(source), <usize>source.length * sizeof<Stored>());
  }

  slice(): Elements<Stored, Value> {
    const copy = new Elements<Stored, Value>(this.length);
    copy.set(this);
    return copy;
  }

  checkRange(first: i32, count: i32): void {
    if (first < 0 || count < 0 || <i64>first + count > this.length) indexOutOfBounds();
  }
}

export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}

export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function addMultiple(cells: Elements<f64, f64>, to: i32, from: i32, count: i32, factor: f64): void {
  if (CHECKED) cells.checkRange(to, count);
  if (CHECKED) cells.checkRange(from, count);
  let target = changetype<usize>(cells) + ((<usize>to) << 3);
  let source = changetype<usize>(cells) + ((<usize>from) << 3);
  const factors = f64x2.splat(factor);
  for (const end = target + ((<usize>(count & -2)) << 3); target < end; target += 16, source += 16)
    v128.store(target, f64x2.add(v128.load(target), f64x2.mul(factors, v128.load(source))));
  if (count & 1) store<f64>(target, load<f64>(target) + factor * load<f64>(source));
}

export function subtractPair(cells: Elements<f64, f64>, pair: i32, x: f64, y: f64, factor: f64): void {
  if (CHECKED) cells.checkRange(2 * pair, 2);
  const target = changetype<usize>(cells) + ((<usize>pair) << 4);
  v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(f64x2(x, y), f64x2.splat(factor))));
}

export function nonzeroBits(cells: Elements<f64, f64>, first: i32, stride: i32): i32 {
  if (CHECKED) cells.checkRange(first, 32 * stride);
  const source = changetype<usize>(cells) + ((<usize>first) << 3);
  let bits = 0;
  if (stride == 1) {
    for (let k = 0; k < 32; k += 8) {
      const at = source + ((<usize>k) << 3);
      bits |=
        (fourBits(v128.load(at), v128.load(at, 16)) |
          (fourBits(v128.load(at, 32), v128.load(at, 48)) << 4)) <<
        k;
    }
  } else {
    for (let k = 0; k < 32; k += 4) {
      const at = source + ((<usize>k) << 4);
      const low = v128.shuffle<f64>(v128.load(at), v128.load(at, 16), 0, 2);
      bits |= fourBits(low, v128.shuffle<f64>(v128.load(at, 32), v128.load(at, 48), 0, 2)) << k;
    }
  }
  return bits;
}

function fourBits(low: v128, high: v128): i32 {
  const zero = f64x2.splat(0);
  return i32x4.bitmask(v128.shuffle<i32>(f64x2.ne(low, zero), f64x2.ne(high, zero), 0, 2, 4, 6));
}

export function exponentOf(value: f64): i32 {
  return ((<i32>(reinterpret<u64>(value) >> 52)) & 0x7ff) - 1023;
}

export function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>((<u64>(exponent + 1023)) << 52);
}

export function truncate(value: f64): i32 {
  return <i32>value;
}

export function multiply(a: i32, b: i32): i32 {
  return a * b;
}
