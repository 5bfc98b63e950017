import { seededRandom } from "@pivotkit/core/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeds } from "../../../test/planted.ts";
import { modelByRows } from "../model.ts";
import { swapHost } from "../platform.ts";
import { Columns } from "./columns.ts";
import { Factors } from "./factors.ts";
import { SparseVector } from "./sparse-vector.ts";

swapHost({ check() {} });

function columnsOf(rows) {
  const zeros = new Float64Array(rows.length + rows[0].length);
  const rowStart = Int32Array.from({ length: rows.length + 1 }, (_, i) => i * rows[0].length);
  const entryColumn = Int32Array.from(rows.flatMap((row) => [...row.keys()]));
  return new Columns(
    modelByRows(rowStart, entryColumn, Float64Array.from(rows.flat()), zeros, zeros, zeros),
    0,
  );
}

const largest = (values) => Math.max(...values.map(Math.abs));

function expectPairToAgree(factors, matrix, entering, rho) {
  const [paired, alone, tau] = Array.from({ length: 3 }, () => new SparseVector(rho.values.length));
  const products = new Float64Array(rho.values.length + 1);
  tau.values.set(rho.values);
  tau.reindex();
  factors.ftran(tau, false);
  matrix.load(entering, alone);
  factors.ftran(alone, false);
  matrix.load(entering, paired);
  factors.ftranPair(paired, rho, products);
  const nonzeros = [...paired.indices.subarray(0, paired.count)];
  expect(largest([...alone.values].map((value, p) => value - paired.values[p]))).toBeLessThan(1e-9);
  expect(largest(nonzeros.map((p, k) => products[k] - tau.values[p]))).toBeLessThan(1e-9);
}

test("solves stay right through updates, sparse or dense, by multiplying back", () => {
  const shapes = fc.tuple(seeds, fc.constantFrom(1, 6, 40, 70), fc.constantFrom(0.03, 0.1, 0.6));
  const property = fc.property(shapes, ([seed, size, density]) => {
    const random = seededRandom(seed);
    // The first `size` columns have a strong diagonal, so they are a basis.
    const entry = (i, j) => (i === j % size ? 4 + size * density : random() < density ? random() * 2 - 1 : 0);
    const rows = Array.from({ length: size }, (_, i) =>
      Array.from({ length: 3 * size }, (_, j) => entry(i, j)),
    );
    const matrix = columnsOf(rows);
    const basic = Int32Array.from({ length: size }, (_, p) => p);
    const factors = new Factors(size, 1);
    const [column, rho] = [new SparseVector(size), new SparseVector(size)];
    expect(factors.factorize(matrix, basic)).toBe(true);

    for (let update = 0; update < 25; update++) {
      const entering = Math.floor(random() * 3 * size);
      column.density = rho.density = update % 2;
      matrix.load(entering, column);
      factors.ftran(column, true);
      const residual = rows.map((row) =>
        basic.reduce((sum, j, p) => sum + row[j] * column.values[p], -row[entering]),
      );
      expect(largest(residual)).toBeLessThan(1e-9);

      const position = column.values.findIndex((value) => Math.abs(value) === largest([...column.values]));
      rho.clear();
      rho.push(position, 1);
      factors.btran(rho, true);
      const products = [...basic].map((j, p) =>
        rows.reduce((sum, row, i) => sum + row[j] * rho.values[i], -(p === position)),
      );
      expect(largest(products)).toBeLessThan(1e-9);
      // For half of the updates, the spike is the one that a solve of a pair leaves.
      if (update % 4 < 2) expectPairToAgree(factors, matrix, entering, rho);
      factors.update(position, column.values[position]);
      basic[position] = entering;
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test("a singular basis names one dependent column, and a row whose unit column mends it", () => {
  const matrix = columnsOf([
    [1, 2, 3, 0],
    [4, 5, 9, 0],
    [7, 8, 15, 0],
    [0, 1, 1, 2],
  ]);
  const basic = Int32Array.of(0, 1, 2, 3);
  const factors = new Factors(4, 1);
  expect(factors.factorize(matrix, basic)).toBe(false);
  const dependent = [0, 1, 2, 3].filter((position) => factors.isDependent(position));
  expect(dependent).toHaveLength(1);
  basic[dependent[0]] = 4 + [0, 1, 2, 3].find((row) => factors.lacksPivot(row));
  expect(factors.factorize(matrix, basic)).toBe(true);
});
