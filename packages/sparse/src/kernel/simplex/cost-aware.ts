// The rule `cost-aware` in revised form. docs/first-phase-study.md measures what each part gives.
//
// Columns are ranked by the slope of their edge, to which a first phase adds a share of the objective's slope.
// The leaders then have their ratio tests run, and the one that promises most enters. Of tied rows, the one
// leaves that brings the prices nearest to optimal. Every choice is one that the primal method could have made.
import { SparseVector } from "../lu/sparse-vector.ts";
import { type int, larger } from "../platform.ts";
import { ObjectivePrices } from "./objective-prices.ts";
import { PrimalRatioTest } from "./primal-ratio-test.ts";
import type { Shortlist } from "./shortlist.ts";
import { FREE, type Table } from "./table.ts";

/** The objective's steepest slope counts this much beside the infeasibility's. */
const COST_WEIGHT = 0.4;

/** No cost makes up for a slope below this share of the steepest, which may be rounding alone. */
const LEAST_SLOPE = 0.01;

/** How many columns have their ratio tests run. */
const LEADERS = 16;

/** Every step counts as longer by this share of the longest, so that a step of zero does not rule a column out. */
const STEP_ALLOWANCE = 0.1;

/** A basic variable this near its bound blocks at once, and a step this short counts as none. */
const NO_ROOM = 1e-7;

/** In an edge's length, the weight of a basic variable that moves towards no bound. */
const UNBOUNDED_WEIGHT = 0.3;

/** How many tied rows are compared, and the share of the largest pivot that each must have. */
const TIED_ROWS = 8;
const PIVOT_SHARE = 0.1;

export class CostAware {
  private readonly table: Table;
  private readonly columns: Shortlist;
  private readonly objective: ObjectivePrices;
  private readonly ratioTest: PrimalRatioTest;
  private readonly vector: SparseVector;
  /** The improving columns, with the fall per unit of edge in the phase's objective and in the model's. */
  private readonly improving: Int32Array;
  private readonly slope: Float64Array;
  private readonly costSlope: Float64Array;
  /** The best columns in descending order of merit, with a spare place, and how far each can move along its edge. */
  private readonly leaders: Int32Array = new Int32Array(LEADERS + 1);
  private readonly merit: Float64Array = new Float64Array(LEADERS + 1);
  private readonly step: Float64Array = new Float64Array(LEADERS);
  private leaderCount: int = 0;

  constructor(table: Table, columns: Shortlist) {
    this.table = table;
    this.columns = columns;
    this.objective = new ObjectivePrices(table);
    this.ratioTest = new PrimalRatioTest(table);
    this.vector = new SparseVector(table.rows);
    this.improving = new Int32Array(table.variables);
    this.slope = new Float64Array(table.variables);
    this.costSlope = new Float64Array(table.variables);
  }

  /** −1 if no column improves. */
  chooseColumn(firstPhase: boolean): int {
    const { leaders, merit, step } = this;
    this.findLeaders(firstPhase);
    if (this.leaderCount < 2) return this.leaderCount === 1 ? leaders[0] : -1;
    let longest: number = 0;
    for (let k = 0; k < this.leaderCount; k++) {
      step[k] = this.tryColumn(leaders[k]);
      if (step[k] === Infinity) return leaders[k];
      merit[k] *= fourthRoot(this.openness(leaders[k]));
      longest = larger(longest, step[k]);
    }
    let best = 0;
    for (let k = 0; k < this.leaderCount; k++) {
      if (longest > 0) merit[k] *= fourthRoot(step[k] / longest + STEP_ALLOWANCE);
      if (merit[k] > merit[best]) best = k;
    }
    return leaders[best];
  }

  /** Chooses among the first `ties` positions of the table's current column, of which the first has the largest entry. */
  breakTie(positions: Int32Array, ties: int, entering: int): int {
    const { values } = this.table.column;
    let best = positions[0];
    let least = Infinity;
    for (let k = 0, compared = 0; k < ties && compared < TIED_ROWS; k++) {
      if (Math.abs(values[positions[k]]) < PIVOT_SHARE * Math.abs(values[positions[0]])) continue;
      compared++;
      const change = this.changeInSlopes(positions[k], entering);
      if (change >= least) continue;
      least = change;
      best = positions[k];
    }
    return best;
  }

  private findLeaders(firstPhase: boolean): void {
    const { table, objective, improving, slope, costSlope } = this;
    const { violation, weight } = this.columns;
    let count = 0;
    let steepest: number = 0;
    let steepestCost: number = 0;
    objective.forget();
    for (let j = 0; j < table.variables; j++) {
      if (!(violation[j] > 0)) continue;
      const movePerLength = -Math.sign(table.reducedCost[j]) / Math.sqrt(weight[j]);
      slope[count] = -table.reducedCost[j] * movePerLength;
      costSlope[count] = firstPhase ? -objective.of(j) * movePerLength : 0;
      steepest = larger(steepest, slope[count]);
      steepestCost = larger(steepestCost, Math.abs(costSlope[count]));
      improving[count++] = j;
    }
    const share: number = steepestCost > 0 ? (COST_WEIGHT * steepest) / steepestCost : 0;
    this.leaderCount = 0;
    for (let k = 0; k < count; k++) {
      if (slope[k] >= LEAST_SLOPE * steepest) this.rank(improving[k], slope[k] + share * costSlope[k]);
    }
  }

  private rank(variable: int, value: number): void {
    if (!(value > 0)) return;
    const { leaders, merit } = this;
    let place = this.leaderCount;
    for (; place > 0 && value > merit[place - 1]; place--) {
      leaders[place] = leaders[place - 1];
      merit[place] = merit[place - 1];
    }
    leaders[place] = variable;
    merit[place] = value;
    this.leaderCount = Math.min(this.leaderCount + 1, LEADERS);
  }

  /** Leaves a variable's column in `vector`, and returns how far along its edge it can move. */
  private tryColumn(variable: int): number {
    const { table, vector } = this;
    table.matrix.load(variable, vector);
    table.factors.ftran(vector, false);
    const range = table.upper[variable] - table.lower[variable];
    const step = this.ratioTest.stepLength(vector, -Math.sign(table.reducedCost[variable]), range);
    const length = step * Math.sqrt(this.columns.weight[variable]);
    return length > NO_ROOM ? length : 0;
  }

  /**
   * Higher for a column in `vector` that few rows block at once, and whose edge is not much longer in all the
   * variables than in those that its weight counts.
   */
  private openness(variable: int): number {
    const { values, indices, count } = this.vector;
    const direction = -Math.sign(this.table.reducedCost[variable]);
    let squaredLength: number = 1;
    let blockers = 0;
    for (let k = 0; k < count; k++) {
      const entry = direction * values[indices[k]];
      const room = this.ratioTest.room(indices[k], entry);
      squaredLength += entry * entry * (room === Infinity ? UNBOUNDED_WEIGHT : 1);
      blockers += +(room < NO_ROOM);
    }
    return this.columns.weight[variable] / (squaredLength * (1 + blockers));
  }

  /** What a pivot at a position would add to the sum of the improving columns' squared slopes, at the present weights. */
  private changeInSlopes(position: int, entering: int): number {
    const { vector } = this;
    const { column, row, factors, reducedCost, move } = this.table;
    const { violation, weight } = this.columns;
    vector.clear();
    vector.push(position, 1);
    factors.btran(vector, false);
    row.compute(vector);
    const dualStep = reducedCost[entering] / column.values[position];
    let change: number = 0;
    for (let k = 0; k < row.count; k++) {
      const j = row.variables[k];
      const price = reducedCost[j] - dualStep * row.entries[k];
      const improves = move[j] === FREE || price * move[j] < 0;
      change += ((improves ? price * price : 0) - violation[j]) / weight[j];
    }
    return change;
  }
}

function fourthRoot(value: number): number {
  return Math.sqrt(Math.sqrt(value));
}
