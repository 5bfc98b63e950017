// A column that is a multiple of another acts only through their sum. If the costs are in the same proportion
// the sum replaces both; if not, one may dominate the other. A costless singleton is the same case, with
// its row's activity as the other column.
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../codes.ts";
import type { Vertex } from "../model.ts";
import type { int } from "../platform.ts";
import { restingStatus, restingValue, scaledStatus } from "../status.ts";
import { fixAtFiniteBound } from "./fixed-column.ts";
import { difference, exceeds } from "./limits.ts";
import { NONE } from "./linked-matrix.ts";
import { ParallelLines } from "./parallel-lines.ts";
import { dropRow } from "./redundant-row.ts";
import { UndoStep } from "./undo-step.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceCostlessSingleton(model: WorkingModel, column: int): void {
  const { rows, columns, value } = model.matrix;
  const entry = columns.first[column];
  const row = rows.owner[entry];
  const activity = model.firstRow + row;
  mergeColumn(model, column, activity, -value[entry]);
  if (model.lower[activity] === -Infinity && model.upper[activity] === Infinity) dropRow(model, row);
}

export function reduceDuplicateColumns(model: WorkingModel): void {
  const { rows, columns } = model.matrix;
  const parallel = new ParallelLines(model, columns, rows);
  for (let column = 0; column < columns.count && !model.exhausted(); column++) {
    const kept = parallel.earlierMatch(column);
    if (kept !== NONE) reducePair(model, column, kept, parallel.scale);
    parallel.remember(column);
  }
}

function reducePair(model: WorkingModel, column: int, kept: int, scale: number): void {
  const extraCost = difference(model.cost[column], scale * model.cost[kept]);
  if (extraCost === 0) {
    if (sumCanRest(model, column, kept, scale)) mergeColumn(model, column, kept, scale);
  } else if (!fixIfDominated(model, column, kept, scale, extraCost)) {
    fixIfDominated(model, kept, column, 1 / scale, -extraCost / scale);
  }
}

/** Fixes `column` if `other` can take over any amount of it for less. */
function fixIfDominated(
  model: WorkingModel,
  column: int,
  other: int,
  scale: number,
  extraCost: number,
): boolean {
  const room = extraCost * scale > 0 ? model.upper[other] : model.lower[other];
  return !Number.isFinite(room) && fixAtFiniteBound(model, column, extraCost > 0 ? AT_LOWER : AT_UPPER);
}

/** A free sum may end nonbasic at zero, and then both its parts must be able to rest at zero. */
function sumCanRest(model: WorkingModel, column: int, kept: int, scale: number): boolean {
  const { lower, upper } = model;
  const least = lower[kept] + scale * (scale > 0 ? lower[column] : upper[column]);
  const greatest = upper[kept] + scale * (scale > 0 ? upper[column] : lower[column]);
  if (least > -Infinity || greatest < Infinity) return true;
  return (
    statusAtZero(lower[column], upper[column]) !== BASIC && statusAtZero(lower[kept], upper[kept]) !== BASIC
  );
}

/** The status that a variable with these bounds has when its value is zero. */
function statusAtZero(lower: number, upper: number): int {
  if (lower === 0) return AT_LOWER;
  if (upper === 0) return AT_UPPER;
  return lower === -Infinity && upper === Infinity ? AT_ZERO : BASIC;
}

function mergeColumn(model: WorkingModel, column: int, kept: int, scale: number): void {
  const { lower, upper } = model;
  model.record(new MergedColumn(column, kept, scale, lower[kept], upper[kept]));
  model.detachColumn(column);
  model.setBounds(
    kept,
    difference(lower[kept], -scale * (scale > 0 ? lower[column] : upper[column])),
    difference(upper[kept], -scale * (scale > 0 ? upper[column] : lower[column])),
  );
}

/** The variable `kept` stood for itself plus `scale` times `column`. The bounds are those it had alone. */
class MergedColumn extends UndoStep {
  private readonly column: int;
  private readonly kept: int;
  private readonly scale: number;
  private readonly keptLower: number;
  private readonly keptUpper: number;

  constructor(column: int, kept: int, scale: number, keptLower: number, keptUpper: number) {
    super();
    this.column = column;
    this.kept = kept;
    this.scale = scale;
    this.keptLower = keptLower;
    this.keptUpper = keptUpper;
  }

  undo(model: WorkingModel, vertex: Vertex): void {
    const { column, kept, scale, keptLower, keptUpper } = this;
    const { basis, values, reducedCosts } = vertex;
    const lower = model.lower[column];
    const upper = model.upper[column];
    const sumStatus = basis[kept];
    if (sumStatus === BASIC) basis[column] = restingStatus(lower, upper);
    else if (sumStatus !== AT_ZERO) basis[column] = scaledStatus(sumStatus, scale);
    else {
      basis[column] = statusAtZero(lower, upper);
      basis[kept] = statusAtZero(keptLower, keptUpper);
    }
    reducedCosts[column] = scale * reducedCosts[kept];
    values[column] = restingValue(basis[column], lower, upper);
    values[kept] -= scale * values[column];
    if (sumStatus === BASIC) this.shareBasicSum(model, vertex);
  }

  /** If `kept` is left outside its bounds, moves `column` until it is not: a ratio test between the two. */
  private shareBasicSum(model: WorkingModel, { basis, values }: Vertex): void {
    const { column, kept, scale, keptLower, keptUpper } = this;
    const tooLow = exceeds(keptLower, values[kept]);
    if (!tooLow && !exceeds(values[kept], keptUpper)) return;
    const bound = tooLow ? keptLower : keptUpper;
    const needed = values[column] + (values[kept] - bound) / scale;
    const allowed = Math.min(Math.max(needed, model.lower[column]), model.upper[column]);
    if (allowed === needed) {
      basis[column] = BASIC;
      basis[kept] = tooLow ? AT_LOWER : AT_UPPER;
      values[kept] = bound;
    } else {
      basis[column] = allowed > needed ? AT_LOWER : AT_UPPER;
      values[kept] -= scale * (allowed - values[column]);
    }
    values[column] = allowed;
  }
}
