// Small blocks are inverted outright, by fraction-free Gauss-Jordan elimination (Bareiss). A solve is then a
// few products of a long number with a short one, however long the right side is.
import { gcd } from "@pivotkit/core/engine";
import type { Line } from "../lines.ts";
import type { Block, Solution } from "./block.ts";

/** The matrix as a block, or undefined if it is singular. */
export function invertSmall(rows: readonly Line[], check: () => void): Block | undefined {
  const size = rows.length;
  const table = rows.map(({ index, value }, row) => {
    const cells = new Array<bigint>(2 * size).fill(0n);
    index.forEach((column, k) => (cells[column] = value[k]));
    cells[size + row] = 1n;
    return cells;
  });
  let determinant = 1n;
  for (let column = 0; column < size; column++) {
    const found = table.findIndex((cells, row) => row >= column && cells[column] !== 0n);
    if (found < 0) return undefined;
    const pivotRow = table[found];
    table[found] = table[column];
    table[column] = pivotRow;
    for (const cells of table) {
      if (cells === pivotRow) continue;
      check();
      for (let k = column + 1; k < 2 * size; k++) {
        cells[k] = (cells[k] * pivotRow[column] - cells[column] * pivotRow[k]) / determinant;
      }
    }
    determinant = pivotRow[column];
  }
  const adjugate = table.map((cells) => cells.slice(size));
  return { solve: (rightSide, transposed) => applyInverse(adjugate, determinant, rightSide, transposed) };
}

function applyInverse(
  adjugate: bigint[][],
  determinant: bigint,
  rightSide: readonly bigint[],
  transposed: boolean,
): Solution {
  const numerators = rightSide.map((_, i) =>
    rightSide.reduce((sum, value, k) => sum + value * (transposed ? adjugate[k][i] : adjugate[i][k]), 0n),
  );
  const common = numerators.reduce((divisor, numerator) => gcd(divisor, numerator), determinant);
  const divisor = determinant < 0n ? -common : common;
  return {
    numerators: numerators.map((numerator) => numerator / divisor),
    denominator: determinant / divisor,
  };
}
