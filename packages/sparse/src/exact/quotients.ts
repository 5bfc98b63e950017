// Arithmetic on quotients that are left unreduced. The numbers of one solve mostly share a denominator, so
// a sum costs no gcd until two different denominators meet.
import { gcd, type Quotient } from "@pivotkit/core/engine";

/** 0/1. */
export const ZERO: Quotient = { num: 0n, den: 1n };
/** 1/1. */
export const ONE: Quotient = { num: 1n, den: 1n };

/** −1, 0 or 1. */
export function signOf({ num }: Quotient): number {
  return num > 0n ? 1 : num < 0n ? -1 : 0;
}

/** `−a`. */
export function negate(a: Quotient): Quotient {
  return a.num === 0n ? a : { num: -a.num, den: a.den };
}

/** `a + b`, over the least common denominator. */
export function add(a: Quotient, b: Quotient): Quotient {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return { num: a.num + b.num, den: a.den };
  // Sharing a long denominator, not copying it, halves the memory of a wide model's reduced costs.
  if (a.den === 1n) return { num: a.num * b.den + b.num, den: b.den };
  const common = gcd(a.den, b.den);
  const widenA = b.den / common;
  return { num: a.num * widenA + b.num * (a.den / common), den: a.den * widenA };
}

/** `a − b`, over the least common denominator. */
export function subtract(a: Quotient, b: Quotient): Quotient {
  return add(a, negate(b));
}

/** `a · b`, with nothing cancelled. */
export function multiply(a: Quotient, b: Quotient): Quotient {
  return a.num === 0n || b.num === 0n ? ZERO : { num: a.num * b.num, den: a.den * b.den };
}

/** `b` must not be zero. */
export function divide(a: Quotient, b: Quotient): Quotient {
  return multiply(a, b.num < 0n ? { num: -b.den, den: -b.num } : { num: b.den, den: b.num });
}

/** The sign of `a − b`. */
export function compare(a: Quotient, b: Quotient): number {
  if (b.num === 0n) return signOf(a);
  const left = a.num * b.den;
  const right = b.num * a.den;
  return left > right ? 1 : left < right ? -1 : 0;
}
