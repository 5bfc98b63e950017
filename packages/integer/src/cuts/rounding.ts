// Complemented mixed-integer rounding (Marchand and Wolsey, 2001), which turns any sum of the equations
// Ax − r = 0 into a cut. Each variable is measured from a bound, as t ≥ 0, which gives Σ a·t ≤ b. With that divided
// by some δ and f₀ the fraction of b, an integer t gets ⌊a⌋ + (f − f₀)⁺ / (1 − f₀), a continuous one a⁻ / (1 − f₀),
// and the side is ⌊b⌋.
import { Accumulator } from "../accumulator.ts";
import { EPSILON, FEASIBILITY } from "../tolerances.ts";
import type { Cut, Recipe, Scene } from "./scene.ts";
import { tidyCut } from "./tidy.ts";

/** A side nearer than this to a whole number gives unsafe coefficients. A small demand over a big M comes close. */
const LEAST_FRACTION = 1e-4;

/** Smaller coefficients are what rounding left of a cancellation. */
const ZERO = 1e-11;

/** Beyond this, the fraction of a scaled side has too few right digits. */
const LARGEST_SIDE = 1e7;

const MOST_DIVISORS = 8;
const MOST_FLIPS = 10;
const LEAST_EFFICACY = 1e-4;

export class Rounding {
  /** The sum to round, over columns and activities. Separators build it with `addRow`. */
  readonly equation: Accumulator;
  readonly #scene: Scene;
  /** The equation with its sign chosen and variable bounds put in. */
  readonly #base: Accumulator;
  readonly #cut: Accumulator;
  /** The terms of Σ a·t ≤ b. Integer ones come first, and of them those with t > 0. */
  readonly #variable: Int32Array;
  readonly #coefficient: Float64Array;
  readonly #distance: Float64Array;
  /** By variable: 1 if it is measured from its lower bound, −1 from its upper. */
  readonly #sign: Int8Array;
  #active = 0;
  #integers = 0;
  #count = 0;
  #side = 0;
  /** Of the continuous terms that stay. */
  #continuousActivity = 0;
  #continuousNorm = 0;

  constructor(scene: Scene) {
    const size = scene.point.length;
    this.#scene = scene;
    this.equation = new Accumulator(size);
    this.#base = new Accumulator(size);
    this.#cut = new Accumulator(scene.columns);
    this.#variable = new Int32Array(size);
    this.#coefficient = new Float64Array(size);
    this.#distance = new Float64Array(size);
    this.#sign = new Int8Array(size);
  }

  addRow(row: number, weight: number, sum: Accumulator = this.equation): void {
    const scene = this.#scene;
    sum.addRow(scene.rows[row], weight);
    sum.add(scene.columns + row, -weight);
    scene.work += scene.rows[row].index.length;
  }

  /** The best cut from `sign` times the equation. Without `searching`, δ is 1. */
  cut(sign: number, searching: boolean): Cut | undefined {
    this.#scene.work += 4 * this.equation.count;
    this.#useVariableBounds(sign);
    if (!this.#measureFromBounds() || this.#active === 0) return undefined;
    const divisor = searching ? this.#chooseDivisor() : +(this.#efficacy(1) > LEAST_EFFICACY);
    return divisor > 0 ? this.#round(divisor) : undefined;
  }

  /** Trades a continuous column for the slack of a row such as x ≤ u·y, where that is its nearest bound. */
  #useVariableBounds(sign: number): void {
    const { columns, rows, point, lower, upper, isInteger, variableBound, variableSlack } = this.#scene;
    const { values, places, count } = this.equation;
    const base = this.#base;
    base.clear();
    for (let k = 0; k < count; k++) {
      const j = places[k];
      const entry = sign * values[j];
      if (Math.abs(entry) <= ZERO) continue;
      let row = -1;
      if (j < columns && !isInteger[j] && lower[j] < upper[j]) {
        // Measured from this side, the column drops out of the cut.
        const vanishing = 2 * j + +(entry < 0);
        const plainVanishing = entry > 0 ? point[j] - lower[j] : upper[j] - point[j];
        const plainOther = entry > 0 ? upper[j] - point[j] : point[j] - lower[j];
        const nearest =
          Math.min(plainVanishing, plainOther, variableSlack[2 * j], variableSlack[2 * j + 1]) + FEASIBILITY;
        if (variableSlack[vanishing] <= nearest) row = variableBound[vanishing];
        else if (variableSlack[vanishing ^ 1] <= nearest && plainVanishing > nearest)
          row = variableBound[vanishing ^ 1];
      }
      if (row < 0) {
        base.add(j, entry);
        continue;
      }
      const { index, value } = rows[row];
      const own = index[0] === j ? 0 : 1;
      base.add(index[1 - own], (-entry * value[1 - own]) / value[own]);
      base.add(columns + row, entry / value[own]);
    }
  }

  /** False if a variable has no bound. */
  #measureFromBounds(): boolean {
    const { point, lower, upper, isInteger, length } = this.#scene;
    const { values, places, count } = this.#base;
    this.#active = this.#integers = this.#count = 0;
    this.#side = this.#continuousActivity = this.#continuousNorm = 0;
    for (let k = 0; k < count; k++) {
      const j = places[k];
      const entry = values[j];
      if (Math.abs(entry) <= ZERO) continue;
      const below = point[j] - lower[j];
      const above = upper[j] - point[j];
      const sign = below < above || (below === above && entry > 0) ? 1 : -1;
      const distance = Math.max(sign > 0 ? below : above, 0);
      if (distance === Infinity) return false;
      this.#side -= entry * (sign > 0 ? lower[j] : upper[j]);
      if (lower[j] === upper[j] || (!isInteger[j] && sign * entry > 0)) continue;
      let place = this.#count++;
      if (isInteger[j]) {
        place = this.#shift(this.#integers++, place);
        if (distance > FEASIBILITY) place = this.#shift(this.#active++, place);
      } else {
        this.#continuousActivity += sign * entry * distance;
        this.#continuousNorm += entry * length[j] * (entry * length[j]);
      }
      this.#sign[j] = sign;
      this.#variable[place] = j;
      this.#coefficient[place] = sign * entry;
      this.#distance[place] = distance;
    }
    return true;
  }

  /** Moves a term to a free place, and returns the place that this frees. */
  #shift(from: number, to: number): number {
    this.#variable[to] = this.#variable[from];
    this.#coefficient[to] = this.#coefficient[from];
    this.#distance[to] = this.#distance[from];
    return from;
  }

  /** The δ with the deepest cut, or 0. It may leave some variables measured from their other bounds. */
  #chooseDivisor(): number {
    const tried: number[] = [];
    let best = 0;
    let bestEfficacy = LEAST_EFFICACY;
    const improves = (divisor: number): boolean => {
      const efficacy = this.#efficacy(divisor);
      if (efficacy <= bestEfficacy * (1 + FEASIBILITY)) return false;
      best = divisor;
      bestEfficacy = efficacy;
      return true;
    };
    let largest = 0;
    for (let k = 0; k < this.#active; k++) {
      const divisor = Math.abs(this.#coefficient[k]);
      largest = Math.max(largest, divisor);
      if (tried.length === MOST_DIVISORS || divisor < FEASIBILITY || tried.includes(divisor)) continue;
      tried.push(divisor);
      improves(divisor);
    }
    if (!tried.includes(1)) improves(1);
    improves(largest + 1);
    if (best === 0) return 0;
    const whole = best;
    for (let part = 2; part <= 8; part *= 2) improves(whole / part);
    for (let k = 0; k < Math.min(this.#active, MOST_FLIPS); k++) {
      if (this.#flip(k) && !improves(best)) this.#flip(k);
    }
    return best;
  }

  /** Measures an integer term from its other bound, if it has one. */
  #flip(k: number): boolean {
    const j = this.#variable[k];
    const range = this.#scene.upper[j] - this.#scene.lower[j];
    if (range === Infinity) return false;
    this.#side -= this.#coefficient[k] * range;
    this.#coefficient[k] = -this.#coefficient[k];
    this.#distance[k] = range - this.#distance[k];
    this.#sign[j] = -this.#sign[j];
    return true;
  }

  /** The violation of the cut for a δ, over its length in the measured variables. */
  #efficacy(divisor: number): number {
    const coefficient = this.#coefficient;
    const distance = this.#distance;
    const scale = 1 / divisor;
    const side = this.#side * scale;
    const fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || Math.abs(side) > LARGEST_SIDE) return 0;
    const stretch = 1 / (1 - fraction);
    let violation = this.#continuousActivity * scale * stretch - Math.floor(side);
    for (let k = 0; k < this.#active; k++)
      violation += rounded(coefficient[k] * scale, fraction, stretch) * distance[k];
    if (violation < LEAST_EFFICACY) return 0;
    let norm = this.#continuousNorm * scale * stretch * scale * stretch;
    for (let k = 0; k < this.#integers; k++) {
      const entry = rounded(coefficient[k] * scale, fraction, stretch);
      norm += entry * entry;
    }
    this.#scene.work += this.#integers;
    return violation / Math.sqrt(norm);
  }

  #round(divisor: number): Cut | undefined {
    const scene = this.#scene;
    const { columns, rows, lower, upper } = scene;
    const sum = this.#cut;
    const scale = 1 / divisor;
    const side = this.#side * scale;
    const fraction = side - Math.floor(side);
    const stretch = 1 / (1 - fraction);
    let limit = Math.floor(side);
    sum.clear();
    for (let k = 0; k < this.#count; k++) {
      const j = this.#variable[k];
      const scaled = this.#coefficient[k] * scale;
      const entry =
        this.#sign[j] * (k < this.#integers ? rounded(scaled, fraction, stretch) : scaled * stretch);
      if (entry === 0) continue;
      limit += entry * (this.#sign[j] > 0 ? lower[j] : upper[j]);
      if (j < columns) sum.add(j, entry);
      else sum.addRow(rows[j - columns], entry);
    }
    const cut = tidyCut(scene, sum, limit);
    if (cut) scene.origins?.set(cut, this.#recipe(scale, fraction));
    return cut;
  }

  #recipe(scale: number, fraction: number): Recipe {
    const { lower, upper } = this.#scene;
    const { values, places, count } = this.#base;
    const stretch = 1 / (1 - fraction);
    const [variables, cut, split]: number[][] = [[], [], []];
    let floor = Math.floor(this.#side * scale);
    for (let k = 0; k < this.#count; k++) {
      const j = this.#variable[k];
      const scaled = this.#coefficient[k] * scale;
      const entry = k < this.#integers ? rounded(scaled, fraction, stretch) : scaled * stretch;
      const whole = k < this.#integers ? this.#sign[j] * Math.ceil(entry) : 0;
      floor += whole * (this.#sign[j] > 0 ? lower[j] : upper[j]);
      variables.push(j);
      cut.push(this.#sign[j] * entry);
      split.push(whole);
    }
    const kept = new Set(variables.filter((j) => j >= this.#scene.columns));
    for (let k = 0; k < count; k++) {
      if (places[k] < this.#scene.columns || kept.has(places[k])) continue;
      variables.push(places[k]);
      cut.push(0);
      split.push(0);
    }
    return { variables, base: variables.map((j) => values[j] * scale), cut, split, floor, fraction };
  }
}

function rounded(coefficient: number, fraction: number, stretch: number): number {
  const whole = Math.floor(coefficient + EPSILON * EPSILON);
  const excess = coefficient - whole - fraction;
  return excess > 0 ? whole + excess * stretch : whole;
}
