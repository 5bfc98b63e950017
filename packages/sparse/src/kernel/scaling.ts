// Brings a model's entries, costs and bounds near 1, where the tolerances make sense: geometric-mean passes,
// then equilibration. Every factor is a power of two, so scaling and its undoing add no rounding.
import { FloatModel } from "./model.ts";
import { exponentOf, type int, larger, smaller, powerOfTwo, truncate } from "./platform.ts";

/** A matrix whose entries all lie within this factor of 1 is left as it is. */
const WELL_SCALED = 4;

/** Factors stay within 2 to this power either way, so that no product of them overflows. */
const MAX_EXPONENT = 200;

/** Passes over the rows and columns, the last of which equilibrates. More did not lower the pivot counts, as a rule. */
const PASSES = 2;

/** Entries whose sizes are further apart than this factor take longer to settle, and get twice the passes. */
const WIDE_SPREAD = 1e9;

/** Scaling takes no cost further than 2 to this power from 1 that was not there already. */
const COST_SPREAD = 10;

const LARGEST_INTEGER_UNIT: number = 64;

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
  return scaleAround(model, new Int32Array(0));
}

/** A step of 1 in each of the `integers` stays far above the tolerances, however large the model's numbers are. */
export function scaleAround(model: FloatModel, integers: Int32Array): Scaling {
  const unit = new Float64Array(model.cost.length).fill(1);
  let { entryValue } = model;
  const passes = passesFor(model);
  if (passes > 0) {
    balance(model, unit, passes);
    for (let k = 0; k < integers.length; k++)
      unit[integers[k]] = smaller(unit[integers[k]], LARGEST_INTEGER_UNIT);
    entryValue = scaledEntries(model, unit);
  }
  const boundUnit = smaller(typicalBound(model, unit), integers.length > 0 ? 1 : Infinity);
  for (let j = 0; j < unit.length; j++) unit[j] *= boundUnit;
  const scaled = inUnits(model, unit, entryValue);
  const costUnit = typicalCost(scaled.cost, boundUnit);
  for (let j = 0; j < unit.length; j++) scaled.cost[j] /= costUnit;
  return new Scaling(scaled, unit, costUnit);
}

/** Scales by units that were chosen before. A unit of 0 belongs to a new row or column, and is chosen here. */
export function rescale(model: FloatModel, unit: Float64Array, costUnit: number): Scaling {
  const { rows, columns, columnStart, entryRow } = model;
  const largest = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    let most: number = 0;
    for (let k = columnStart[j]; k < columnStart[j + 1] && unit[j] === 0; k++) {
      const rowUnit = unit[columns + entryRow[k]];
      if (rowUnit > 0) most = larger(most, Math.abs(model.entryValue[k]) / rowUnit);
    }
    if (unit[j] === 0) unit[j] = factorFor(most, most, true);
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      largest[entryRow[k]] = larger(largest[entryRow[k]], Math.abs(model.entryValue[k]) * unit[j]);
    }
  }
  for (let i = 0; i < rows; i++) {
    if (unit[columns + i] === 0) unit[columns + i] = 1 / factorFor(largest[i], largest[i], true);
  }
  const scaled = inUnits(model, unit, scaledEntries(model, unit));
  for (let j = 0; j < unit.length; j++) scaled.cost[j] /= costUnit;
  return new Scaling(scaled, unit, costUnit);
}

function scaledEntries(model: FloatModel, unit: Float64Array): Float64Array {
  const { columns, columnStart, entryRow } = model;
  const entryValue = new Float64Array(columnStart[columns]);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      entryValue[k] = model.entryValue[k] * (unit[j] / unit[columns + entryRow[k]]);
    }
  }
  return entryValue;
}

function inUnits(model: FloatModel, unit: Float64Array, entryValue: Float64Array): FloatModel {
  const cost = new Float64Array(unit.length);
  const lower = new Float64Array(unit.length);
  const upper = new Float64Array(unit.length);
  for (let j = 0; j < unit.length; j++) {
    cost[j] = model.cost[j] * unit[j];
    lower[j] = model.lower[j] / unit[j];
    upper[j] = model.upper[j] / unit[j];
  }
  return new FloatModel(model.columnStart, model.entryRow, entryValue, cost, lower, upper);
}

function passesFor({ columns, columnStart, entryValue }: FloatModel): int {
  let least: number = 1;
  let most: number = 1;
  for (let k = 0; k < columnStart[columns]; k++) {
    least = smaller(least, Math.abs(entryValue[k]));
    most = larger(most, Math.abs(entryValue[k]));
  }
  if (most <= WELL_SCALED && least >= 1 / WELL_SCALED) return 0;
  return most > WIDE_SPREAD * least ? 2 * PASSES : PASSES;
}

function balance(model: FloatModel, unit: Float64Array, passes: int): void {
  const { rows, columns } = model;
  const rowFactor = new Float64Array(rows).fill(1);
  for (let pass = 1; pass <= passes; pass++) {
    balanceRows(model, unit, rowFactor, pass === passes);
    balanceColumns(model, unit, rowFactor, pass === passes);
  }
  for (let i = 0; i < rows; i++) unit[columns + i] = 1 / rowFactor[i];
}

function balanceRows(model: FloatModel, unit: Float64Array, rowFactor: Float64Array, last: boolean): void {
  const { rows, columns, columnStart, entryRow, entryValue } = model;
  const least = new Float64Array(rows).fill(Infinity);
  const most = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const row = entryRow[k];
      const size = Math.abs(entryValue[k]) * unit[j];
      least[row] = smaller(least[row], size);
      most[row] = larger(most[row], size);
    }
  }
  for (let i = 0; i < rows; i++) rowFactor[i] = factorFor(least[i], most[i], last);
}

function balanceColumns(model: FloatModel, unit: Float64Array, rowFactor: Float64Array, last: boolean): void {
  const { columns, columnStart, entryRow, entryValue } = model;
  for (let j = 0; j < columns; j++) {
    let least = Infinity;
    let most: number = 0;
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const size = Math.abs(entryValue[k]) * rowFactor[entryRow[k]];
      least = smaller(least, size);
      most = larger(most, size);
    }
    unit[j] = factorFor(least, most, last);
  }
}

/** The factor that brings a line's geometric middle, or in the last pass its largest entry, to 1. */
function factorFor(least: number, most: number, last: boolean): number {
  if (most === 0) return 1;
  return last
    ? nearestPowerOfTwo(1 / most)
    : limitedPowerOfTwo(-(exponentOf(least) + exponentOf(most) + 1) >> 1);
}

/** 1, unless the nonzero bounds are all small or all large: then the one nearest to 1. */
function typicalBound({ lower, upper }: FloatModel, unit: Float64Array): number {
  let least = Infinity;
  let most: number = 0;
  for (let k = 0; k < 2 * unit.length; k++) {
    const bound = Math.abs(k & 1 ? upper[k >> 1] : lower[k >> 1]);
    if (bound === 0 || bound === Infinity) continue;
    least = smaller(least, bound / unit[k >> 1]);
    most = larger(most, bound / unit[k >> 1]);
  }
  return most === 0 ? 1 : nearestPowerOfTwo(smaller(larger(least, 1), most));
}

/**
 * The geometric mean of the nonzero costs, held back so that a crowd of huge penalties does not push the real
 * costs under the tolerance, nor a crowd of specks blow them up.
 */
function typicalCost(cost: Float64Array, boundUnit: number): number {
  let sum: number = 0;
  let count = 0;
  let least = MAX_EXPONENT;
  let most = -MAX_EXPONENT;
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] === 0) continue;
    const exponent = exponentOf(cost[j] / boundUnit);
    least = Math.min(least, exponent);
    most = Math.max(most, exponent);
    sum += exponent;
    count++;
  }
  if (count === 0) return 1;
  const lowest = Math.min(most - COST_SPREAD, 0);
  const highest = Math.max(least + COST_SPREAD, 0);
  return boundUnit * limitedPowerOfTwo(Math.min(Math.max(truncate(sum / count), lowest), highest));
}

function nearestPowerOfTwo(value: number): number {
  return limitedPowerOfTwo(exponentOf(value * Math.sqrt(2)));
}

function limitedPowerOfTwo(exponent: int): number {
  return powerOfTwo(Math.min(Math.max(exponent, -MAX_EXPONENT), MAX_EXPONENT));
}
