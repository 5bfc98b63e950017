import fc from "fast-check";
import { expect, it } from "vitest";
import { bitLength } from "./bit-length.ts";
import { gcd, shortRemainder } from "./gcd.ts";
import { lowestTerms } from "./lowest-terms.ts";

const ofUpTo = (bits) =>
  fc
    .uint8Array({ minLength: 1, maxLength: bits / 8, size: "max" })
    .map((bytes) => BigInt(`0x${Buffer.from(bytes).toString("hex")}`));
const anyLength = fc.oneof(ofUpTo(64), ofUpTo(256), ofUpTo(8000));

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

it("counts bits, also beside powers of two", () => {
  expect(bitLength(0n)).toBe(0);
  for (const bits of [1, 2, 31, 53, 54, 64, 1023, 1024, 1025, 2048, 70_000]) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, power, -power - 1n].map(bitLength)).toEqual([bits, bits + 1, bits + 1]);
  }
});

it("finds the gcd that Euclid finds", () => {
  expect([gcd(0n, 0n), gcd(0n, -5n), gcd(-12n, 18n)]).toEqual([0n, 5n, 6n]);
  fc.assert(
    fc.property(anyLength, anyLength, anyLength, (a, b, common) => {
      expect(gcd(a * common, -b * common)).toBe(euclid(a, b) * common);
    }),
  );
});

it("finds the gcd of Mersenne numbers, whose quotients are huge, and of Fibonacci numbers, whose are 1", () => {
  const mersenne = (exponent) => (1n << exponent) - 1n;
  expect(gcd(mersenne(30_030n), mersenne(17_017n))).toBe(mersenne(1001n));
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 12_000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[12_000], fibonacci[11_999])).toBe(1n);
  expect(gcd(fibonacci[12_000], fibonacci[11_100])).toBe(fibonacci[300]);
});

it("recovers a fraction from its residue", () => {
  fc.assert(
    fc.property(anyLength, anyLength, fc.nat(50), (above, below, spare) => {
      // With modulus ≡ −1 (mod den), the inverse of den is (modulus + 1) / den.
      const [num, den] = [above + 1n, below + 1n];
      const inverse = num << BigInt(spare + 8);
      const modulus = inverse * den - 1n;
      const { remainder, multiplier } = shortRemainder(
        modulus,
        (num * inverse) % modulus,
        bitLength(num) + 2,
      );
      expect(remainder * den).toBe(multiplier * num);
    }),
  );
});

it("brings quotients with related denominators to lowest terms", () => {
  const factors = fc.array(fc.oneof(ofUpTo(8), ofUpTo(400)), { minLength: 6, maxLength: 6 });
  const picks = fc.array(fc.tuple(fc.bigInt(), fc.nat(63), fc.nat(63)), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(factors, picks, (pool, chosen) => {
      const product = (mask) =>
        pool.reduce((all, factor, k) => (mask & (1 << k) ? all * (factor + 1n) : all), 1n);
      const quotients = chosen.map(([own, above, below]) => ({
        num: own * product(above),
        den: product(below),
      }));
      const expected = quotients.map(({ num, den }) => [num / euclid(num, den), den / euclid(num, den)]);
      expect(lowestTerms(quotients, () => {}).map(({ s, n, d }) => [s * n, d])).toEqual(expected);
    }),
  );
});
