// Depth-first branch-and-bound on the dense table, for integer models so small that a node takes less time than a
// call to the live LP would. It branches where the first dual pivot alone would raise the bound most (Driebeek's
// penalties). Like the table, it gives up at the first doubt.
import { DONE, FAILED, INFEASIBLE, STOPPED } from "./codes.ts";
import { type FloatModel, Vertex } from "./model.ts";
import { type int, larger, smaller } from "./platform.ts";
import { hasModerateNumbers, SmallTable } from "./small-table.ts";
import { SMALL_TREE_INTEGRALITY } from "./tolerances.ts";

/** Only integers without bounds lead deeper, and the rounding errors of a path add up. */
const DEEPEST = 100;

/** The table at a node, kept for its second child. Each level of the tree has one. */
class Level {
  readonly table: SmallTable;
  deeper: Level | null = null;

  constructor(model: FloatModel) {
    this.table = new SmallTable(model, new Vertex(model.cost.length));
  }
}

export class SmallTree {
  /** The best point, if `found`. */
  readonly best: Float64Array;
  found: boolean = false;
  nodes: int = 0;
  /** The objective at the root, once that is solved. */
  bound: number = -Infinity;
  private readonly model: FloatModel;
  private readonly isInteger: Uint8Array;
  private readonly table: SmallTable;
  /** A better point must gain this much. */
  private readonly leastGain: number;
  private readonly mostNodes: int;
  private cutoff: number;
  /** The least that each child of the row last chosen adds to the objective. */
  private upPenalty: number = 0;
  private downPenalty: number = 0;

  /** It changes the model's bounds. */
  constructor(model: FloatModel, isInteger: Uint8Array, cutoff: number, leastGain: number, mostNodes: int) {
    this.model = model;
    this.isInteger = isInteger;
    this.cutoff = cutoff;
    this.leastGain = leastGain;
    this.mostNodes = mostNodes;
    this.best = new Float64Array(model.columns);
    this.table = new SmallTable(model, new Vertex(model.cost.length));
  }

  /** DONE if no better point is left, and otherwise STOPPED or FAILED. */
  search(): int {
    if (!hasModerateNumbers(this.model) || !this.table.solve()) return FAILED;
    this.table.keepTrueCosts();
    this.nodes = 1;
    this.bound = this.table.objective();
    return this.explore(new Level(this.model), 0);
  }

  private explore(level: Level, depth: int): int {
    const { table } = this;
    const objective = table.objective();
    if (objective > this.cutoff) return DONE;
    const row = this.chooseRow();
    if (row < 0) return this.keep(objective);
    if (depth === DEEPEST) return STOPPED;
    const variable = table.basic[row];
    const floor = Math.floor(table.vertex.values[variable]);
    const upFirst = this.upPenalty <= this.downPenalty;
    const firstBound = objective + smaller(this.upPenalty, this.downPenalty);
    const secondBound = objective + larger(this.upPenalty, this.downPenalty);
    if (firstBound > this.cutoff) return DONE;
    if (secondBound <= this.cutoff) level.table.copy(table);
    const status = this.descend(level, depth, variable, floor, upFirst);
    if (status !== DONE || secondBound > this.cutoff) return status;
    table.copy(level.table);
    return this.descend(level, depth, variable, floor, !upFirst);
  }

  private descend(level: Level, depth: int, variable: int, floor: number, isUp: boolean): int {
    if (this.nodes >= this.mostNodes) return STOPPED;
    this.nodes++;
    const bounds = isUp ? this.model.lower : this.model.upper;
    const before = bounds[variable];
    bounds[variable] = isUp ? floor + 1 : floor;
    let status = this.table.restoreFeasibility(this.cutoff);
    if (status === DONE) {
      let { deeper } = level;
      if (!deeper) level.deeper = deeper = new Level(this.model);
      status = this.explore(deeper, depth + 1);
    }
    bounds[variable] = before;
    return status === INFEASIBLE ? DONE : status;
  }

  /** The row of the fractional variable whose penalties are largest, or −1. */
  private chooseRow(): int {
    const { table, isInteger } = this;
    const { rows, columns } = this.model;
    let best = -1;
    let bestScore: number = -1;
    for (let row = 0; row < rows; row++) {
      const variable = table.basic[row];
      if (variable >= columns || isInteger[variable] === 0) continue;
      const fraction = table.vertex.values[variable] - Math.floor(table.vertex.values[variable]);
      if (smaller(fraction, 1 - fraction) <= SMALL_TREE_INTEGRALITY) continue;
      const up = table.leastRatio(row, 1) * (1 - fraction);
      const down = table.leastRatio(row, -1) * fraction;
      const score = (up + SMALL_TREE_INTEGRALITY) * (down + SMALL_TREE_INTEGRALITY);
      if (score <= bestScore) continue;
      best = row;
      bestScore = score;
      this.upPenalty = up;
      this.downPenalty = down;
    }
    return best;
  }

  private keep(objective: number): int {
    const { values } = this.table.vertex;
    for (let j = 0; j < this.best.length; j++) this.best[j] = values[j];
    this.found = true;
    this.cutoff = objective - this.leastGain;
    return DONE;
  }
}
