// Brings a model's entries, costs and bounds near 1, where the tolerances make sense: geometric-mean passes,
// then equilibration. Every factor is a power of two, so scaling and its undoing add no rounding.
import { exponentOf, type int, powerOfTwo, truncate } from "./platform.ts";
import { TUNE } from "./tune.ts";
import { FloatModel } from "./model.ts";

/** A matrix whose entries all lie within this factor of 1 is left as it is. */
const WELL_SCALED = 4;

/** Factors stay within 2 to this power either way, so that no product of them overflows. */
const MAX_EXPONENT = 200;

export class Scaling {
  readonly model: FloatModel;
  /** A variable's true value is its scaled value times its unit. */
  readonly unit: Float64Array;
  /** The true objective is the scaled one times this. */
  readonly costUnit: number;

  constructor(model: FloatModel, unit: Float64Array, costUnit: number) {
    this.model = model;
    this.unit = unit;
    this.costUnit = costUnit;
  }
}

/** The scaling that leaves a model as it is. */
export function unscaled(model: FloatModel): Scaling {
  return new Scaling(model, new Float64Array(model.cost.length).fill(1), 1);
}

export function scale(model: FloatModel): Scaling {
  const { rows, columns, columnStart, entryRow } = model;
  const unit = new Float64Array(columns + rows).fill(1);
  let { entryValue } = model;
  if (!isWellScaled(model)) {
    balance(model, unit);
    entryValue = new Float64Array(columnStart[columns]);
    for (let j = 0; j < columns; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        entryValue[k] = model.entryValue[k] * (unit[j] / unit[columns + entryRow[k]]);
      }
    }
  }
  const boundUnit = typicalBound(model, unit);
  const cost = new Float64Array(unit.length);
  const lower = new Float64Array(unit.length);
  const upper = new Float64Array(unit.length);
  for (let j = 0; j < unit.length; j++) {
    unit[j] *= boundUnit;
    cost[j] = model.cost[j] * unit[j];
    lower[j] = model.lower[j] / unit[j];
    upper[j] = model.upper[j] / unit[j];
  }
  const costUnit = typicalCost(cost);
  for (let j = 0; j < cost.length; j++) cost[j] /= costUnit;
  return new Scaling(new FloatModel(columnStart, entryRow, entryValue, cost, lower, upper), unit, costUnit);
}

function isWellScaled({ columns, columnStart, entryValue }: FloatModel): boolean {
  for (let k = 0; k < columnStart[columns]; k++) {
    const size = Math.abs(entryValue[k]);
    if (size > WELL_SCALED || size < 1 / WELL_SCALED) return false;
  }
  return true;
}

function balance({ rows, columns, columnStart, entryRow, entryValue }: FloatModel, unit: Float64Array): void {
  const passes = 2 + truncate(TUNE[4]);
  const rowFactor = new Float64Array(rows).fill(1);
  const smallest = new Float64Array(rows);
  const largest = new Float64Array(rows);
  for (let pass = 0; pass <= passes; pass++) {
    smallest.fill(Infinity);
    largest.fill(0);
    for (let j = 0; j < columns; j++) {
      const from = columnStart[j];
      const to = columnStart[j + 1];
      if (from === to) continue;
      let least = Infinity;
      let most: number = 0;
      for (let k = from; k < to; k++) {
        const size = Math.abs(entryValue[k]) * rowFactor[entryRow[k]];
        if (size < least) least = size;
        if (size > most) most = size;
      }
      if (pass === passes) {
        unit[j] = nearestPowerOfTwo(1 / most);
        continue;
      }
      const factor: number = pass === 0 && TUNE[5] === 1 ? 1 : 1 / (Math.sqrt(least) * Math.sqrt(most));
      for (let k = from; k < to; k++) {
        const size = Math.abs(entryValue[k]) * factor;
        if (size < smallest[entryRow[k]]) smallest[entryRow[k]] = size;
        if (size > largest[entryRow[k]]) largest[entryRow[k]] = size;
      }
    }
    for (let i = 0; i < rows && pass < passes; i++) {
      if (largest[i] === 0) continue;
      const last = pass === passes - 1;
      const factor =
        last && TUNE[6] === 0 ? 1 / largest[i] : 1 / (Math.sqrt(smallest[i]) * Math.sqrt(largest[i]));
      rowFactor[i] = last ? nearestPowerOfTwo(factor) : factor;
    }
  }
  for (let i = 0; i < rows; i++) unit[columns + i] = 1 / rowFactor[i];
}

/** 1, unless the nonzero bounds are all small or all large: then the one nearest to 1. */
function typicalBound({ lower, upper }: FloatModel, unit: Float64Array): number {
  let least = Infinity;
  let most: number = 0;
  for (let k = 0; k < 2 * unit.length; k++) {
    const size = Math.abs(k & 1 ? upper[k >> 1] : lower[k >> 1]) / unit[k >> 1];
    if (size === 0 || size === Infinity) continue;
    if (size < least) least = size;
    if (size > most) most = size;
  }
  return most === 0 ? 1 : nearestPowerOfTwo(Math.min(Math.max(least, 1), most));
}

/** The geometric mean of the nonzero costs. */
function typicalCost(cost: Float64Array): number {
  let sum: number = 0;
  let count = 0;
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] === 0) continue;
    sum += exponentOf(cost[j]);
    count++;
  }
  return count === 0 ? 1 : limitedPowerOfTwo(truncate(sum / count));
}

function nearestPowerOfTwo(value: number): number {
  return limitedPowerOfTwo(exponentOf(value * Math.sqrt(2)));
}

function limitedPowerOfTwo(exponent: int): number {
  return powerOfTwo(Math.min(Math.max(exponent, -MAX_EXPONENT), MAX_EXPONENT));
}
