// A table that stays alive between solves, with its scaling, factors and edge weights. Bounds and costs change
// in place. Its shape cannot: for that the host makes a new one, and carries the basis and weights over.
// All numbers that go in and out are in the model's own units.
import { BASIC, CUT_OFF, DONE, FAILED, INFEASIBLE, PHASE_1, STOPPED } from "../codes.ts";
import type { FloatModel, Solution } from "../model.ts";
import type { int } from "../platform.ts";
import type { Scaling } from "../scaling.ts";
import { Methods } from "../simplex/methods.ts";
import { readSolution, valuesFit } from "../simplex/solution.ts";
import { Table } from "../simplex/table.ts";
import { conclude } from "../solve.ts";
import { dualStart } from "../starts/dual.ts";
import { DUAL_TOLERANCE } from "../tolerances.ts";
import { Checkpoint } from "./checkpoint.ts";

export class LiveTable {
  /** As it stands, unscaled, to weigh an answer against. */
  readonly model: FloatModel;
  readonly methods: Methods;
  readonly table: Table;
  /** After a solve: the optimum, or a lower bound on it if the solve was cut off. */
  objective: number = 0;
  /** The arrays through which the host writes and reads. Each has a place per variable, or `multipliers` per row. */
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly multipliers: Float64Array;
  readonly basis: Uint8Array;
  readonly weights: Float64Array;
  private readonly unit: Float64Array;
  private checkpoint: Checkpoint | null = null;
  /** What is still true of the table since the last solve. */
  private isWarm: boolean = false;
  /** Whether it ended on an optimum that `solve` had checked, with every reduced cost up to date. */
  private isChecked: boolean = false;
  private factorsHold: boolean = false;
  private pricesHold: boolean = false;
  private valuesHold: boolean = false;

  constructor(model: FloatModel, scaling: Scaling) {
    const table = new Table(scaling.model, 0);
    this.model = model;
    this.table = table;
    this.methods = new Methods(table, scaling, 0);
    this.unit = scaling.unit;
    this.values = new Float64Array(table.variables);
    this.reducedCosts = new Float64Array(table.variables);
    this.multipliers = new Float64Array(table.rows);
    this.basis = new Uint8Array(table.variables);
    this.weights = new Float64Array(table.variables);
  }

  setBounds(variable: int, lower: number, upper: number): void {
    const { table } = this;
    const wasFixed = table.isFixed(variable);
    const least = lower / this.unit[variable];
    const most = upper / this.unit[variable];
    this.model.lower[variable] = lower;
    this.model.upper[variable] = upper;
    table.model.lower[variable] = table.lower[variable] = least;
    table.model.upper[variable] = table.upper[variable] = most;
    const position = table.position[variable];
    if (position >= 0) {
      table.basicLower[position] = least;
      table.basicUpper[position] = most;
      return;
    }
    const before = table.value[variable];
    table.rest(variable, wasFixed ? before >= most : table.move[variable] < 0);
    table.row.include(variable, least !== most);
    if (table.value[variable] !== before) this.valuesHold = false;
    if (wasFixed || table.attraction(variable) > DUAL_TOLERANCE) this.pricesHold = false;
  }

  setCost(variable: int, cost: number): void {
    this.model.cost[variable] = cost;
    this.table.model.cost[variable] = (cost * this.unit[variable]) / this.methods.scaling.costUnit;
    this.pricesHold = false;
  }

  /** Solves from the present basis, whatever has changed, and checks the answer on fresh numbers. */
  solve(): int {
    const { methods } = this;
    methods.pilot.renew(false);
    this.prepare();
    const status = this.isChecked ? this.mend() : conclude(methods, dualStart(methods, this.isWarm), false);
    this.isWarm = true;
    this.isChecked = status === DONE;
    return this.finish(status, this.table.objective());
  }

  /** The last `solve` with its certificate. It allocates. */
  solution(status: int): Solution {
    if (status === INFEASIBLE) this.pricesHold = false;
    return readSolution(this.methods, status);
  }

  /** Solves again by the dual method after a change of bounds or new rows, as quickly as can be. */
  resume(cutoff: number, mostPivots: number): int {
    const { methods, table } = this;
    const dual = methods.dual();
    const limit = cutoff / methods.scaling.costUnit;
    methods.pilot.renew(true);
    this.isChecked = false;
    this.prepare();
    let status = dual.resume(this.pricesHold, this.valuesHold, limit, mostPivots);
    if (status === CUT_OFF && table.costsMoved) {
      // Moved costs prove nothing about the true objective.
      table.restoreCosts();
      status = dual.resume(false, false, limit, mostPivots);
      if (status === CUT_OFF && table.costsMoved) status = dual.resume(true, true, Infinity, mostPivots);
    }
    if (status === FAILED || (status === DONE && table.costsMoved)) {
      status = conclude(methods, status, false);
      return this.finish(status, table.objective());
    }
    return this.finish(status, dual.objective);
  }

  /** Fills `reducedCosts`. A variable that cannot move gets zero. */
  readReducedCosts(): void {
    const { reducedCosts, unit } = this;
    const { reducedCost, move } = this.table;
    const { costUnit } = this.methods.scaling;
    for (let j = 0; j < unit.length; j++) {
      reducedCosts[j] = move[j] === 0 ? 0 : (reducedCost[j] * costUnit) / unit[j];
    }
  }

  /** Fills `multipliers` with the duals, or after INFEASIBLE with Farkas's. A positive one takes the lower side. */
  readDuals(status: int): void {
    const { table } = this;
    table.computeDuals(status === INFEASIBLE ? table.proof : table.model.cost);
    this.readMultipliers(table.scratch.values, status === INFEASIBLE ? 1 : this.methods.scaling.costUnit);
  }

  /** Fills `multipliers` with the weights on the equations Ax − r = 0 that give a basic variable's row. */
  readTableauRow(variable: int): void {
    const { table } = this;
    table.computeRho(table.position[variable]);
    this.readMultipliers(table.rho.values, this.unit[variable]);
  }

  /** Fills `basis`, and `weights` for the basic variables. */
  readBasis(): void {
    const { table, weights } = this;
    const { weight } = this.methods.dual().candidates;
    table.writeBasis(this.basis);
    for (let p = 0; p < table.rows; p++) weights[table.basic[p]] = weight[p];
  }

  /** Changes to `basis`. Variables that become basic take their edge weights from `weights`, or else 1. */
  loadBasis(): void {
    const { table, basis, weights } = this;
    const { weight } = this.methods.dual().candidates;
    for (let p = 0; p < table.rows; p++) {
      if (basis[table.basic[p]] !== BASIC) this.factorsHold = false;
      else if (this.isWarm) weights[table.basic[p]] = weight[p];
    }
    table.loadBasis(basis);
    for (let p = 0; p < table.rows; p++)
      weight[p] = weights[table.basic[p]] > 0 ? weights[table.basic[p]] : 1;
    this.isWarm = true;
    this.isChecked = this.pricesHold = false;
  }

  /** Remembers the state after an optimal solve. */
  save(): void {
    let { checkpoint } = this;
    if (!checkpoint) this.checkpoint = checkpoint = new Checkpoint(this.table);
    checkpoint.save(this.table, this.methods.dual().candidates.weight);
  }

  /** Goes back to the state at `save`. The bounds must be as they were then. */
  restore(): void {
    const { checkpoint } = this;
    if (checkpoint) checkpoint.restore(this.table, this.methods.dual().candidates.weight);
    this.factorsHold = this.pricesHold = this.valuesHold = true;
    this.isChecked = false;
  }

  /** Most small changes leave the basis optimal, and then only what they touched is worked out again. */
  private mend(): int {
    const { methods, table } = this;
    methods.pilot.begin(PHASE_1, false);
    if (!this.valuesHold) table.computeValues();
    if (!table.isFeasible())
      return conclude(methods, methods.dual().resume(this.pricesHold, true, Infinity, Infinity), false);
    if (!this.pricesHold) table.computeReducedCosts();
    return table.isOptimal() && (this.valuesHold || valuesFit(table)) ? DONE : conclude(methods, DONE, false);
  }

  private prepare(): void {
    if (!this.factorsHold) this.table.refactor();
    if (!this.pricesHold) this.table.restoreCosts();
    this.factorsHold = true;
  }

  private finish(status: int, objective: number): int {
    const { table, values, unit } = this;
    this.objective = objective * this.methods.scaling.costUnit;
    this.pricesHold = this.valuesHold = !table.costsMoved && status !== FAILED;
    if (status === DONE || status === STOPPED) {
      const { value, basic, basicValue } = table;
      for (let j = 0; j < unit.length; j++) values[j] = value[j] * unit[j];
      for (let p = 0; p < basic.length; p++) values[basic[p]] = basicValue[p] * unit[basic[p]];
    }
    return status;
  }

  private readMultipliers(scaled: Float64Array, factor: number): void {
    const { multipliers, unit } = this;
    const { columns } = this.table.model;
    for (let i = 0; i < multipliers.length; i++) multipliers[i] = (scaled[i] * factor) / unit[columns + i];
  }
}
