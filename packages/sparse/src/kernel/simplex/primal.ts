// The primal simplex method for bounded variables.
//
// Invariant: every basic value is within its working bounds. Where rounding breaks that, the bound is moved
// to the value; the caller restores the bounds at the end and mends what is then left.
import { DONE, ENTERING_HOOK, GOING_ON, REJECTED_PIVOT, UNBOUNDED } from "../codes.ts";
import { host, type int } from "../platform.ts";
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE, SAFE_PIVOT } from "../tolerances.ts";
import { CostAware } from "./cost-aware.ts";
import { SimplexMethod } from "./method.ts";
import { perturbBounds } from "./perturbation.ts";
import type { Pilot } from "./pilot.ts";
import { PrimalPricing } from "./primal-pricing.ts";
import { PrimalRatioTest } from "./primal-ratio-test.ts";
import type { Table } from "./table.ts";

/** A tied row may leave in place of the one with the largest entry if its own is at least this share of that. */
const TIE_SHARE = 1e-4;

/** Minimises the working costs. If the basis holds artificial variables, it stops when all have left. */
export class PrimalSimplex extends SimplexMethod {
  /** After UNBOUNDED: the variable that nothing stops. Its column is the table's current one. */
  unblocked: int = -1;

  private readonly pricing: PrimalPricing;
  private readonly ratioTest: PrimalRatioTest;
  private costAwareRule: CostAware | null = null;
  /** Artificial variables in the basis. */
  private artificials: int = 0;

  constructor(table: Table, pilot: Pilot) {
    super(table, pilot, table.move.length);
    this.pricing = new PrimalPricing(table, this.candidates);
    this.ratioTest = new PrimalRatioTest(table);
  }

  protected choose(): int {
    const { pilot, candidates } = this;
    if (pilot.weighsCosts) return this.costAware().chooseColumn(this.artificials > 0);
    return pilot.choosesColumn ? pilot.choose(ENTERING_HOOK, candidates.violation) : candidates.best();
  }

  private costAware(): CostAware {
    let rule = this.costAwareRule;
    if (!rule) this.costAwareRule = rule = new CostAware(this.table, this.candidates);
    return rule;
  }

  protected perturb(round: int): void {
    perturbBounds(this.table, round);
  }

  protected iterate(entering: int): int {
    const { table, ratioTest } = this;
    const direction: number = table.reducedCost[entering] < 0 ? 1 : -1;
    table.computeColumn(entering);
    if (!this.confirmPrice(entering, direction)) return GOING_ON;
    const range = table.upper[entering] - table.lower[entering];
    ratioTest.run(table.column, direction, range);
    if (ratioTest.ties === 0) {
      if (range < Infinity) return this.flip(entering, direction * range);
      this.pilot.countSetback();
      if (table.factors.updates > 0) return this.renew();
      this.unblocked = entering;
      return this.artificials > 0 ? this.passOver(entering) : UNBOUNDED;
    }

    const position = this.breakTie(entering);
    const pivot = table.column.values[position];
    table.computeRho(position);
    const inRow = table.matrix.dot(entering, table.rho.values);
    const safe = Math.abs(pivot) >= SAFE_PIVOT && table.pivotAgrees(position, inRow);
    if (!safe) {
      this.pilot.countSetback();
      if (table.factors.updates > 0) return this.renew();
      if (!this.desperate || !(inRow / pivot > 0.5)) return this.passOver(entering);
    }
    const endsFirstPhase = table.basic[position] >= table.variables && --this.artificials === 0;
    this.pivot(position, entering, direction);
    const status = this.afterPivot(safe);
    return endsFirstPhase ? DONE : status;
  }

  /** Recomputes the entering reduced cost from its column, which is more accurate than the updated one. */
  private confirmPrice(entering: int, direction: number): boolean {
    const { cost, basic, reducedCost, column } = this.table;
    const { values, indices, count } = column;
    let price = cost[entering];
    for (let k = 0; k < count; k++) price -= cost[basic[indices[k]]] * values[indices[k]];
    const confirmed = -direction * price > DUAL_TOLERANCE / 2;
    reducedCost[entering] = confirmed ? price : 0;
    if (!confirmed) this.pricing.review(entering);
    return confirmed;
  }

  /** An artificial variable wins a tie, as the principal row does in step 3.1. Otherwise the rule decides. */
  private breakTie(entering: int): int {
    const { table, pilot } = this;
    const { positions, ties } = this.ratioTest;
    if (ties === 1) return positions[0];
    const least = TIE_SHARE * Math.abs(table.column.values[positions[0]]);
    for (let k = 0; k < ties && this.artificials > 0; k++) {
      const p = positions[k];
      if (table.basic[p] >= table.variables && Math.abs(table.column.values[p]) >= least) return p;
    }
    if (!pilot.breaksTies)
      return pilot.weighsCosts ? this.costAware().breakTie(positions, ties, entering) : positions[0];
    const chosen = pilot.breakTie(positions, ties, entering);
    if (Math.abs(table.column.values[chosen]) >= least) return chosen;
    host.countSafeguard(REJECTED_PIVOT);
    return positions[0];
  }

  private pivot(position: int, entering: int, direction: number): void {
    const { table, pricing, pilot } = this;
    const leaving = table.basic[position];
    const entry = direction * table.column.values[position];
    const step = this.ratioTest.ratio(position, entry);
    pilot.countPivot(position, entering, step * Math.abs(entry) <= PRIMAL_TOLERANCE);
    if (step === 0) this.widenBounds(position);
    table.row.compute(table.rho);
    if (!pilot.choosesColumn) pricing.updateWeights(position, entering);
    this.moveValues(direction * step);
    table.pivot(position, entering, table.value[entering] + direction * step, entry < 0);
    pricing.reviewRow();
    pricing.review(leaving);
  }

  /** Moves the entering variable to its other bound, which it reaches before any row stops it. */
  private flip(entering: int, change: number): int {
    this.pilot.countPivot(-1, entering, false);
    this.moveValues(change);
    this.table.rest(entering, change > 0);
    this.pricing.review(entering);
    this.fresh = false;
    return GOING_ON;
  }

  private moveValues(change: number): void {
    const { basicValue, column } = this.table;
    const { values, indices, count } = column;
    if (change !== 0) for (let k = 0; k < count; k++) basicValue[indices[k]] -= change * values[indices[k]];
  }

  private widenBounds(position: int): void {
    const { basic, basicValue, basicLower, basicUpper, lower, upper, variables } = this.table;
    const variable = basic[position];
    if (variable >= variables) return;
    lower[variable] = basicLower[position] = Math.min(basicLower[position], basicValue[position]);
    upper[variable] = basicUpper[position] = Math.max(basicUpper[position], basicValue[position]);
  }

  protected recompute(): void {
    const { table } = this;
    table.computeValues();
    this.artificials = 0;
    for (let p = 0; p < table.rows; p++) {
      if (Math.abs(table.violation(p)) > PRIMAL_TOLERANCE) this.widenBounds(p);
      if (table.basic[p] >= table.variables) this.artificials++;
    }
    table.computeReducedCosts();
    this.pricing.reviewAll();
  }
}
