// Iterative refinement (Gleixner, Steffy and Wolter, 2016). The model is moved so that a nearly optimal point
// is its origin, and magnified until that point's errors are near 1. Floating point can then see them, and a
// warm-started solve of this correction removes them.
import { bitLength, nearestDouble, type Quotient, type Run } from "@pivotkit/core";
import type { BasisStatus, FloatModel, FloatSolution } from "../model.ts";
import { scale, type Scaling } from "../kernel/scaling.ts";
import type { ExactModel } from "./exact-model.ts";
import { type ExactVertex, improvingDirection, violatedSide } from "./exact-vertex.ts";
import { subtract } from "./quotients.ts";

/** Solves a model from a basis, in the model's own units: it must not scale the model again. */
export type Resolve = (model: FloatModel, basis: BasisStatus) => FloatSolution;

/** Where there is no error, this power of two still magnifies, so that the correction brings in none. */
const FIRST_MAGNIFICATION = 10;

/** A magnified bound past this is dropped, and a cost is cut down to it, so that nothing overflows. */
const FAR = 1e30;

export class Refiner {
  private readonly model: ExactModel;
  private readonly scaling: Scaling;
  private readonly resolve: Resolve;
  private readonly run: Run;
  /** Powers of two. */
  private primalMagnification = FIRST_MAGNIFICATION;
  private dualMagnification = FIRST_MAGNIFICATION;

  constructor(model: ExactModel, float: FloatModel, resolve: Resolve, run: Run) {
    this.model = model;
    this.scaling = scale(float);
    this.resolve = resolve;
    this.run = run;
  }

  /** Solves the correction at a vertex. Only the status, basis and certificate of the solution apply to the model. */
  correct(vertex: ExactVertex): FloatSolution {
    const { model, unit } = this.scaling;
    const { lower, upper, worstPrimal, worstDual } = this.measure(vertex);
    if (worstPrimal > -Infinity) this.primalMagnification = -worstPrimal;
    if (worstDual > -Infinity) this.dualMagnification = -worstDual;

    const bounds = (gaps: readonly (Quotient | undefined)[], absent: number): Float64Array =>
      Float64Array.from(gaps, (gap, k) => {
        this.run.check();
        const bound = gap ? timesPowerOfTwo(gap, this.primalMagnification - this.valueExponent(k)) : absent;
        return Math.abs(bound) < FAR ? bound : absent;
      });
    const cost = Float64Array.from(vertex.reducedCosts, (reducedCost, k) => {
      this.run.check();
      return Math.max(
        -FAR,
        Math.min(timesPowerOfTwo(reducedCost, this.dualMagnification + this.costExponent(k)), FAR),
      );
    });
    const solution = this.resolve(
      { ...model, cost, lower: bounds(lower, -Infinity), upper: bounds(upper, Infinity) },
      vertex.status,
    );
    this.run.stage = "lift";
    if (solution.status !== "infeasible") return solution;
    return { ...solution, violation: solution.violation.map((weight, k) => weight / unit[k]) };
  }

  /** The bounds as seen from the vertex, and the binary exponents of its largest errors in scaled units. */
  private measure({ status, values, reducedCosts }: ExactVertex): {
    lower: (Quotient | undefined)[];
    upper: (Quotient | undefined)[];
    worstPrimal: number;
    worstDual: number;
  } {
    const { model } = this;
    const lower = model.lower.map((bound, k) => bound && subtract(bound, values[k]));
    const upper = model.upper.map((bound, k) => bound && subtract(bound, values[k]));
    let worstPrimal = -Infinity;
    let worstDual = -Infinity;
    for (let k = 0; k < status.length; k++) {
      const side = violatedSide(model, k, values[k]);
      const gap = side === 0 ? undefined : (side < 0 ? lower : upper)[k];
      if (gap) worstPrimal = Math.max(worstPrimal, exponentOf(gap) - this.valueExponent(k));
      if (improvingDirection(model, k, status[k], reducedCosts[k]) === 0) continue;
      worstDual = Math.max(worstDual, exponentOf(reducedCosts[k]) + this.costExponent(k));
    }
    return { lower, upper, worstPrimal, worstDual };
  }

  /** Scaling divides a variable's value by 2 to this power. */
  private valueExponent(k: number): number {
    return exponentOfUnit(this.scaling.unit[k]);
  }

  /** Scaling multiplies a variable's cost by 2 to this power. */
  private costExponent(k: number): number {
    return this.valueExponent(k) - exponentOfUnit(this.scaling.costUnit);
  }
}

/** A unit is a power of two, unless the model's numbers made scaling overflow; then 0 is as good as any. */
function exponentOfUnit(unit: number): number {
  const exponent = Math.round(Math.log2(unit));
  return Number.isFinite(exponent) ? exponent : 0;
}

/** The binary logarithm of a nonzero magnitude, to within 1. */
function exponentOf({ num, den }: Quotient): number {
  return bitLength(num) - bitLength(den);
}

function timesPowerOfTwo({ num, den }: Quotient, exponent: number): number {
  if (num === 0n) return 0;
  return nearestDouble(
    exponent >= 0 ? { num: num << BigInt(exponent), den } : { num, den: den << BigInt(-exponent) },
  );
}
