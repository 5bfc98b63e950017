import { seededRandom } from "@pivotkit/core/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ExactFactors } from "./exact-factors.ts";
import { PRIME_BITS, primeBelow } from "./modular.ts";

const noLimit = () => {};
const PRIME = BigInt(primeBelow(2 ** PRIME_BITS));

/** Matrices are given as lists of columns. */
function factor(matrix, primes = 3) {
  const columns = matrix.map((column) => ({
    index: column.flatMap((entry, row) => (entry === 0n ? [] : [row])),
    value: column.filter((entry) => entry !== 0n),
  }));
  return ExactFactors.of(columns, primes, noLimit);
}

const square = (size, entry) =>
  Array.from({ length: size }, (_, column) => Array.from({ length: size }, (_, row) => entry(row, column)));
const flip = (matrix) => square(matrix.length, (row, column) => matrix[row][column]);

function expectSolves(matrix, solution, rightSide) {
  const common = [...new Set(solution.map(({ den }) => den))].reduce((product, den) => product * den, 1n);
  const scaled = solution.map(({ num, den }) => num * (common / den));
  expect(solution.every(({ den }) => den > 0n)).toBe(true);
  rightSide.forEach(({ num, den }, row) => {
    expect(matrix.reduce((sum, column, j) => sum + column[row] * scaled[j], 0n) * den).toBe(num * common);
  });
}

function expectSolvesBothWays(matrix, rightSide, factors = factor(matrix)) {
  expectSolves(matrix, factors.solve(rightSide), rightSide);
  expectSolves(flip(matrix), factors.solveTransposed(rightSide), rightSide);
}

const counting = (size) => Array.from({ length: size }, (_, k) => ({ num: BigInt(k + 1), den: 1n }));

it("solves sparse systems with entries of any length, after repairing the singular ones", () => {
  const shapes = fc.record({
    size: fc.integer({ min: 1, max: 36 }),
    perColumn: fc.constantFrom(1.5, 3, 5, 30),
    entryBits: fc.constantFrom(1, 4, 24, 90),
    rightSideBits: fc.constantFrom(1, 30, 1500),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(shapes, ({ size, perColumn, entryBits, rightSideBits, seed }) => {
      const random = seededRandom(seed);
      const integer = (bits) => {
        const digits = Array.from({ length: bits }, () => +(random() < 0.5));
        return BigInt(`0b${digits.join("")}`) * (random() < 0.5 ? -1n : 1n);
      };
      const matrix = square(size, () => (random() * size < perColumn ? integer(entryBits) : 0n));
      let factors = factor(matrix);
      for (let repairs = 0; !(factors instanceof ExactFactors); repairs++) {
        expect(repairs).toBeLessThan(2);
        const { rows, columns } = factors;
        columns.forEach((column, k) => (matrix[column] = matrix[0].map((_, row) => BigInt(row === rows[k]))));
        factors = factor(matrix);
      }
      const rightSide = matrix.map((_, k) => ({ num: integer(rightSideBits), den: BigInt(1 + (k % 3)) }));
      expectSolvesBothWays(matrix, rightSide, factors);
    }),
    { numRuns: 200 },
  );
});

it("stays exact on long rows of the largest digits", () => {
  const random = seededRandom(1);
  const matrix = square(150, () => PRIME - BigInt(1 + Math.floor(random() * 1000)));
  expectSolvesBothWays(matrix, counting(150));
});

it("finds the integer inverse of a Hilbert matrix", () => {
  const scale = 5_354_228_880n; // The least common multiple of 1 to 23.
  const factors = factor(square(12, (row, column) => scale / BigInt(row + column + 1)));
  const [corner] = factors.solve(counting(12).map((_, k) => ({ num: k === 0 ? scale : 0n, den: 1n })));
  expect(corner.num).toBe(144n * corner.den);
});

it("moves on to another prime when one divides the determinant", () => {
  const matrix = square(12, (row, column) => (row === column ? 2n : 1n) * (row === 0 ? PRIME : 1n));
  expect(factor(matrix, 1)).toMatchObject({ rows: [0] });
  expectSolvesBothWays(matrix, counting(12), factor(matrix, Infinity));
});

it("says how many columns are dependent", () => {
  expect(factor(square(20, (row, column) => BigInt(1 + row + column))).columns).toHaveLength(18);
});

it("follows a cycle far longer than the call stack", () => {
  const size = 30_000;
  const columns = Array.from({ length: size }, (_, j) => ({
    index: [(j + 1) % size, j],
    value: [j === 0 ? 2n : 1n, -1n],
  }));
  const rightSide = columns.map((_, row) => ({ num: BigInt(row === 1), den: 1n }));
  const solution = ExactFactors.of(columns, 1, noLimit).solve(rightSide);
  expect(solution.every(({ num, den }) => num === den)).toBe(true);
});
