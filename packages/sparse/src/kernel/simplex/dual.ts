// The dual simplex method with steepest-edge pricing (Forrest and Goldfarb, 1992).
//
// Invariant: every reduced cost has the sign that its variable's bound asks for. Where it does not, the
// variable is flipped or its working cost is shifted, so the method starts from any basis and ends on a
// feasible one. That basis is optimal if no cost had to move; otherwise the primal method finishes.
import { DONE, FAILED, GOING_ON, INFEASIBLE, PRINCIPAL_ROW_HOOK } from "../codes.ts";
import { type int, larger } from "../platform.ts";
import { SparseVector } from "../lu/sparse-vector.ts";
import {
  DUAL_TOLERANCE,
  MIN_EDGE_WEIGHT,
  PERTURBATION,
  PRIMAL_TOLERANCE,
  SAFE_PIVOT,
} from "../tolerances.ts";
import { DualRatioTest } from "./dual-ratio-test.ts";
import { jitter, perturbCosts } from "./perturbation.ts";
import type { Pilot } from "./pilot.ts";
import { Shortlist } from "./shortlist.ts";
import { FREE, type Table } from "./table.ts";

/** A row whose stored weight is below this share of its true one was chosen in error, and is put back. */
const WEIGHT_TRUST = 0.25;

export class DualSimplex {
  private readonly table: Table;
  private readonly pilot: Pilot;
  private readonly ratioTest: DualRatioTest;
  /** The violated rows, weighted by the squared norms of the rows of B⁻¹. */
  private readonly rows: Shortlist;
  /** B⁻¹ρ, for the weights' recurrence. */
  private readonly tau: SparseVector;
  /** What the flips do to the basic values. */
  private readonly flipped: SparseVector;
  /** Whether the values and reduced costs were computed afresh since the last pivot. */
  private fresh: boolean = false;
  /** Rows passed over since the last pivot for lack of a safe one, and whether only such rows are left. */
  private passedOver: int = 0;
  private desperate: boolean = false;

  constructor(table: Table, pilot: Pilot) {
    this.table = table;
    this.pilot = pilot;
    this.ratioTest = new DualRatioTest(table);
    this.rows = new Shortlist(table.rows);
    this.tau = new SparseVector(table.rows);
    this.flipped = new SparseVector(table.rows);
  }

  /** Pivots until the basis is feasible for the working bounds, or a row proves that none is. */
  solve(): int {
    const { table, pilot } = this;
    this.refresh();
    while (!pilot.isLost()) {
      const position = pilot.choosesRow
        ? pilot.choose(PRINCIPAL_ROW_HOOK, this.rows.violation)
        : this.rows.best();
      if (position >= 0) {
        const status = this.iterate(position);
        if (status !== GOING_ON) return status;
      } else if (!this.fresh) {
        this.refresh();
      } else if (this.passedOver > 0) {
        if (this.desperate) return FAILED;
        this.desperate = true;
        this.refresh();
      } else {
        return DONE;
      }
      if (pilot.isStalling()) {
        perturbCosts(table, pilot.countPerturbation());
        this.refresh();
      }
    }
    return FAILED;
  }

  private iterate(position: int): int {
    const { table, ratioTest } = this;
    const { weight } = this.rows;
    table.computeRho(position);
    const estimate = weight[position];
    weight[position] = Math.max(table.rho.squaredNorm(), MIN_EDGE_WEIGHT);
    if (estimate < WEIGHT_TRUST * weight[position] && !this.pilot.choosesRow) return GOING_ON;

    table.row.compute(table.rho);
    const violation = table.violation(position);
    const entering = ratioTest.choose(violation);
    if (entering >= 0) table.computeColumn(entering);
    const safe =
      entering >= 0 &&
      Math.abs(ratioTest.pivot) >= SAFE_PIVOT &&
      table.pivotAgrees(position, ratioTest.pivot);
    if (!safe) {
      this.pilot.countSetback();
      if (table.factors.updates > 0) return this.renew();
      if (entering < 0) {
        table.blame(table.basic[position], violation);
        return INFEASIBLE;
      }
      if (!this.desperate || !(table.column.values[position] / ratioTest.pivot > 0.5)) {
        return this.passOver(position);
      }
    }
    this.pivot(position, entering, violation > 0);
    return table.needsRefactoring() || !safe ? this.renew() : GOING_ON;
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
    this.updateWeights(position);
    this.moveValues(table.column, step);
    table.pivot(position, entering, table.value[entering] + step, leavesAtUpper);
    this.review(position);
    this.fresh = this.desperate = false;
  }

  private flip(): void {
    const { table, flipped } = this;
    const { variables, flips } = this.ratioTest;
    flipped.clear();
    for (let k = 0; k < flips; k++) {
      const variable = variables[k];
      const before = table.value[variable];
      table.rest(variable, table.move[variable] > 0);
      table.matrix.accumulate(variable, table.value[variable] - before, flipped);
    }
    table.factors.ftran(flipped, false);
    this.moveValues(flipped, 1);
  }

  private updateWeights(position: int): void {
    const { tau } = this;
    const { rho, column, factors } = this.table;
    const { weight } = this.rows;
    tau.clear();
    for (let k = 0; k < rho.count; k++) tau.push(rho.indices[k], rho.values[rho.indices[k]]);
    factors.ftran(tau, false);
    const { values, indices, count } = column;
    const products = tau.values;
    const pivot = values[position];
    const newWeight = weight[position] / (pivot * pivot);
    const crossTerm = -2 / pivot;
    for (let k = 0; k < count; k++) {
      const p = indices[k];
      const updated = weight[p] + values[p] * (newWeight * values[p] + crossTerm * products[p]);
      weight[p] = larger(updated, MIN_EDGE_WEIGHT);
    }
    weight[position] = Math.max(newWeight, MIN_EDGE_WEIGHT);
  }

  private moveValues({ values, indices, count }: SparseVector, step: number): void {
    const { basicValue, basicLower, basicUpper } = this.table;
    const { rows } = this;
    const { violation } = rows;
    for (let k = 0; k < count; k++) {
      const p = indices[k];
      const value = (basicValue[p] -= step * values[p]);
      violation[p] = squaredViolation(value, basicLower[p], basicUpper[p]);
    }
    rows.touchAll(indices, count);
  }

  private review(p: int): void {
    const { basicValue, basicLower, basicUpper } = this.table;
    this.rows.violation[p] = squaredViolation(basicValue[p], basicLower[p], basicUpper[p]);
    this.rows.touch(p);
  }

  private passOver(position: int): int {
    this.rows.violation[position] = 0;
    this.passedOver++;
    this.pilot.countRejection();
    return GOING_ON;
  }

  private renew(): int {
    this.table.refactor();
    this.refresh();
    return GOING_ON;
  }

  private refresh(): void {
    const { table } = this;
    table.computeReducedCosts();
    for (let j = 0; j < table.variables; j++)
      if (table.attraction(j) > DUAL_TOLERANCE) this.makeDualFeasible(j);
    table.computeValues();
    for (let p = 0; p < table.rows; p++) this.review(p);
    this.rows.invalidate();
    this.fresh = true;
    this.passedOver = 0;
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
    }
  }
}

/** Zero within the tolerance. It has no branch, since no processor could predict one here. */
function squaredViolation(value: number, lower: number, upper: number): number {
  const distance = larger(larger(lower - value, value - upper), 0);
  return distance * distance * +(distance > PRIMAL_TOLERANCE);
}
