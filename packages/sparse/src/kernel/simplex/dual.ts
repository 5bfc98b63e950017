// The dual simplex method with steepest-edge pricing (Forrest and Goldfarb, 1992).
//
// Invariant: every reduced cost has the sign that its variable's bound asks for. Where it does not, the
// variable is flipped or its working cost is shifted, so the method starts from any basis and ends on a
// feasible one. That basis is optimal if no cost had to move; otherwise the primal method finishes.
import { CUT_OFF, GOING_ON, INFEASIBLE, PRINCIPAL_ROW_HOOK, STOPPED } from "../codes.ts";
import { SparseVector } from "../lu/sparse-vector.ts";
import { type int, larger } from "../platform.ts";
import {
  CLEAR_VIOLATION,
  DUAL_TOLERANCE,
  MIN_EDGE_WEIGHT,
  PERTURBATION,
  PRIMAL_TOLERANCE,
  SAFE_PIVOT,
} from "../tolerances.ts";
import { DualRatioTest } from "./dual-ratio-test.ts";
import { FarColumns } from "./far-columns.ts";
import { SimplexMethod } from "./method.ts";
import { jitter, perturbCosts } from "./perturbation.ts";
import type { Pilot } from "./pilot.ts";
import { FREE, type Table } from "./table.ts";

/** A row whose stored weight is below this share of its true one was chosen in error, and is put back. */
const WEIGHT_TRUST = 0.25;

/** Its candidates are the violated rows, weighted by the squared norms of their rows of B⁻¹. */
export class DualSimplex extends SimplexMethod {
  /** During `resume`: the objective at the working costs, which no pivot lowers. */
  objective: number = 0;
  private cutoff: number = Infinity;
  private mostPivots: number = Infinity;
  private readonly ratioTest: DualRatioTest;
  private readonly far: FarColumns;
  /** B⁻¹ρ at each nonzero of the entering column, for the weights' recurrence. */
  private readonly tau: Float64Array;
  /** What the flips do to the basic values. */
  private readonly flipped: SparseVector;

  constructor(table: Table, pilot: Pilot) {
    super(table, pilot, table.rows);
    this.ratioTest = new DualRatioTest(table);
    this.far = new FarColumns(table, !pilot.hasRules);
    this.tau = new Float64Array(table.rows + 1);
    this.flipped = new SparseVector(table.rows);
  }

  override solve(): int {
    this.cutoff = this.mostPivots = Infinity;
    this.far.isActive = this.far.isUseful && !this.pilot.hasty;
    const status = super.solve();
    this.far.recall();
    return status;
  }

  /** Goes on after a change of bounds, until the objective passes `cutoff` or the pilot has counted `mostPivots`. */
  resume(pricesHold: boolean, valuesHold: boolean, cutoff: number, mostPivots: number): int {
    this.cutoff = cutoff;
    this.mostPivots = mostPivots;
    this.far.isActive = false;
    if (pricesHold) {
      if (!valuesHold) this.table.computeValues();
      this.reviewAll();
      this.candidates.invalidate();
      this.fresh = false;
    } else {
      this.refresh();
    }
    return this.loop();
  }

  protected choose(): int {
    const { pilot, candidates } = this;
    return pilot.choosesRow ? pilot.choose(PRINCIPAL_ROW_HOOK, candidates.violation) : candidates.best();
  }

  protected perturb(round: int): void {
    perturbCosts(this.table, round);
    this.refresh();
  }

  protected iterate(position: int): int {
    const { table, ratioTest } = this;
    const { weight } = this.candidates;
    if (this.objective > this.cutoff) return CUT_OFF;
    if (this.pilot.pivots >= this.mostPivots) return STOPPED;
    table.computeRho(position);
    const estimate = weight[position];
    weight[position] = Math.max(table.rho.squaredNorm(), MIN_EDGE_WEIGHT);
    if (estimate < WEIGHT_TRUST * weight[position] && !this.pilot.choosesRow) return GOING_ON;

    table.row.compute(table.rho);
    const violation = table.violation(position);
    const entering = ratioTest.choose(violation);
    if (!this.far.allowsStep(entering < 0 ? Infinity : table.reducedCost[entering] / ratioTest.pivot)) {
      this.refresh();
      return GOING_ON;
    }
    if (entering >= 0) {
      table.matrix.load(entering, table.column);
      table.factors.ftranPair(table.column, table.rho, this.tau);
    }
    const safe =
      entering >= 0 &&
      Math.abs(ratioTest.pivot) >= SAFE_PIVOT &&
      table.pivotAgrees(position, ratioTest.pivot);
    if (!safe) {
      this.pilot.countSetback();
      const isClear = entering < 0 && this.pilot.hasty && Math.abs(violation) > CLEAR_VIOLATION;
      if (table.factors.updates > 0 && !isClear) return this.renew();
      if (entering < 0) {
        table.blame(table.basic[position], violation);
        return INFEASIBLE;
      }
      if (!this.desperate || !(table.column.values[position] / ratioTest.pivot > 0.5)) {
        return this.passOver(position);
      }
    }
    this.pivot(position, entering, violation > 0);
    return this.afterPivot(safe);
  }

  private pivot(position: int, entering: int, leavesAtUpper: boolean): void {
    const { table } = this;
    const { reducedCost } = table;
    const degenerate = table.attraction(entering) >= -DUAL_TOLERANCE;
    this.pilot.countPivot(position, entering, degenerate);
    if (table.attraction(entering) > 0) {
      // Harris's test let this reduced cost stray past zero. A step from there would go backwards.
      table.cost[entering] -= reducedCost[entering];
      reducedCost[entering] = 0;
    }
    if (this.ratioTest.flips > 0) this.flip();
    const bound = leavesAtUpper ? table.basicUpper[position] : table.basicLower[position];
    const step = (table.basicValue[position] - bound) / table.column.values[position];
    this.objective += reducedCost[entering] * step;
    this.updateWeights(position);
    this.moveValues(table.column, step);
    table.pivot(position, entering, table.value[entering] + step, leavesAtUpper);
    this.review(position);
  }

  private flip(): void {
    const { table, flipped } = this;
    const { variables, flips } = this.ratioTest;
    flipped.clear();
    for (let k = 0; k < flips; k++) {
      const variable = variables[k];
      const before = table.value[variable];
      table.rest(variable, table.move[variable] > 0);
      this.objective += table.reducedCost[variable] * (table.value[variable] - before);
      table.matrix.accumulate(variable, table.value[variable] - before, flipped);
    }
    table.factors.ftran(flipped, false);
    this.moveValues(flipped, 1);
  }

  private updateWeights(position: int): void {
    const { tau } = this;
    const { column } = this.table;
    const { weight } = this.candidates;
    const { values, indices, count } = column;
    const pivot = values[position];
    const newWeight = weight[position] / (pivot * pivot);
    const crossTerm = -2 / pivot;
    for (let k = 0; k < count; k++) {
      const p = indices[k];
      const updated = weight[p] + values[p] * (newWeight * values[p] + crossTerm * tau[k]);
      weight[p] = larger(updated, MIN_EDGE_WEIGHT);
    }
    weight[position] = Math.max(newWeight, MIN_EDGE_WEIGHT);
  }

  private moveValues({ values, indices, count }: SparseVector, step: number): void {
    const { basicValue, basicLower, basicUpper } = this.table;
    const { violation } = this.candidates;
    for (let k = 0; k < count; k++) {
      const p = indices[k];
      const value = (basicValue[p] -= step * values[p]);
      violation[p] = squaredViolation(value, basicLower[p], basicUpper[p]);
    }
    this.candidates.touchAll(indices, count);
  }

  private review(p: int): void {
    const { basicValue, basicLower, basicUpper } = this.table;
    this.candidates.violation[p] = squaredViolation(basicValue[p], basicLower[p], basicUpper[p]);
    this.candidates.touch(p);
  }

  protected recompute(): void {
    const { table } = this;
    if (this.pilot.hasty) table.priceMovable();
    else table.computeReducedCosts();
    for (let j = 0; j < table.variables; j++)
      if (table.attraction(j) > DUAL_TOLERANCE) this.makeDualFeasible(j);
    this.far.review();
    table.computeValues();
    this.reviewAll();
  }

  /** The candidates must be invalidated afterwards. */
  private reviewAll(): void {
    const { basicValue, basicLower, basicUpper, rows } = this.table;
    const { violation } = this.candidates;
    for (let p = 0; p < rows; p++)
      violation[p] = squaredViolation(basicValue[p], basicLower[p], basicUpper[p]);
    if (this.pilot.hasty) this.objective = this.table.objective();
  }

  private makeDualFeasible(variable: int): void {
    const { table } = this;
    const { cost, reducedCost, lower, upper } = table;
    const move = table.move[variable];
    if (upper[variable] - lower[variable] < Infinity) {
      table.rest(variable, move > 0);
    } else {
      const margin: number = move === FREE ? 0 : move * PERTURBATION * jitter(variable, 0);
      cost[variable] += margin - reducedCost[variable];
      reducedCost[variable] = margin;
      table.costsMoved = true;
    }
  }
}

/** Zero within the tolerance. It has no branch, since no processor could predict one here. */
function squaredViolation(value: number, lower: number, upper: number): number {
  const distance = larger(larger(lower - value, value - upper), 0);
  return distance * distance * +(distance > PRIMAL_TOLERANCE);
}
