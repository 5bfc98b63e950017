import type { Quotient } from "@pivotkit/core/engine";
import type { ExactModel } from "./exact-model.ts";
import type { ExactVertex } from "./exact-vertex.ts";
import { innerProduct } from "./lines.ts";
import { signOf, subtract, ZERO } from "./quotients.ts";

/** The multiplier of each row, if pricing a basis by these weights on its basic variables proves infeasibility. */
export function farkasFrom(
  vertex: ExactVertex,
  weights: Float64Array,
  check: () => void,
): Quotient[] | undefined {
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  if (!(largest > 0 && largest < Infinity)) return undefined;
  const cost = Array.from(weights, (weight) => fromDouble(weight / largest));
  const combination = vertex.price(cost).map((reducedCost, k) => subtract(reducedCost, cost[k]));
  return isContradiction(vertex.model, combination, check)
    ? combination.slice(vertex.model.columns)
    : undefined;
}

/** The equations make `combination · x` zero. Do the bounds make it positive? */
function isContradiction(
  { lower, upper }: ExactModel,
  combination: readonly Quotient[],
  check: () => void,
): boolean {
  const sides = combination.map((weight, k) =>
    signOf(weight) === 0 ? ZERO : signOf(weight) > 0 ? lower[k] : upper[k],
  );
  return sides.every((side) => side !== undefined) && signOf(innerProduct(combination, sides, check)) > 0;
}

/** The exact value of a finite double, bit for bit. */
function fromDouble(value: number): Quotient {
  let shift = 0;
  for (; !Number.isInteger(value); shift++) value *= 2;
  return value === 0 ? ZERO : { num: BigInt(value), den: 1n << BigInt(shift) };
}
