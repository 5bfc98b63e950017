// Gomory's mixed-integer cuts: the rounding of the table's rows whose basic variable should be whole and is not.
import { BASIC } from "@pivotkit/core/internal";
import type { LiveLp } from "@pivotkit/sparse/internal";
import type { Rounding } from "./rounding.ts";
import type { Scene } from "./scene.ts";

const LEAST_FRACTION = 0.01;
const MOST_ROWS = 200;

/** Weights below this share of the largest are rounding errors, or would give coefficients as small. */
const LEAST_WEIGHT = 1e-9;

/** A row of the table that sums more than `mostSummed` constraints is passed over: its dense cut would slow every pivot. */
export function separateGomory(
  scene: Scene,
  rounding: Rounding,
  lp: LiveLp,
  mostSummed: number,
  allowance: number,
): void {
  const { point, isInteger, columns } = scene;
  const basis = lp.basis();
  const fractionOf = (variable: number): number => Math.abs(point[variable] - Math.round(point[variable]));
  const sources: number[] = [];
  for (let variable = 0; variable < point.length; variable++) {
    if (basis[variable] === BASIC && isInteger[variable] && fractionOf(variable) > LEAST_FRACTION)
      sources.push(variable);
  }
  sources.sort((a, b) => +(a >= columns) - +(b >= columns) || fractionOf(b) - fractionOf(a));
  const workLimit = scene.work + allowance;
  for (const variable of sources.slice(0, MOST_ROWS)) {
    if (scene.work > workLimit) break;
    const weights = lp.tableauRow(variable);
    const summed = rowsInSum(scene, weights);
    if (summed.length > mostSummed) continue;
    rounding.equation.clear();
    for (const i of summed) rounding.addRow(i, weights[i]);
    for (const sign of [1, -1]) {
      const cut = rounding.cut(sign, true);
      if (cut) scene.cuts.push(cut);
    }
  }
}

function rowsInSum(scene: Scene, weights: Float64Array): number[] {
  const { rows, length, columns } = scene;
  const sizeOf = (i: number): number => Math.abs(weights[i]) * length[columns + i];
  const used: number[] = [];
  let largest = 0;
  scene.work += rows.length;
  for (let i = 0; i < rows.length; i++) {
    if (weights[i] === 0) continue;
    used.push(i);
    largest = Math.max(largest, sizeOf(i));
  }
  return used.filter((i) => sizeOf(i) > LEAST_WEIGHT * largest);
}
