// The LU factors of a basis B, with Forrest-Tomlin updates.
//
// After k updates, R_k … R_1 L⁻¹ B = U D, with L and U unit triangular in slot order and D the pivots. An
// update retires the slot of the column that leaves, and gives the new column a new last slot; its row
// transformation R moves the retired row there. Entries that lie in a retired slot are never searched out:
// what they add to a solve lands in that slot, and is ignored.
import type { int } from "../platform.ts";
import { CAREFUL_MARKOWITZ_THRESHOLD } from "../tolerances.ts";
import type { Columns } from "./columns.ts";
import { Elimination, type Triplets } from "./elimination.ts";
import { Markowitz } from "./markowitz.ts";
import { Singletons } from "./singletons.ts";
import type { SparseVector } from "./sparse-vector.ts";
import { Triangle } from "./triangle.ts";
import { Packed, Workspace } from "./workspace.ts";

/** Above this share of nonzeros in its result, a solve is quicker without keeping marks. */
const DENSE_RESULT = 0.12;

/** A step of a factorisation takes about this many steps of a solve. */
const STALE_WORK = 2;

/** The weight of the latest solve in a vector's running density. */
const DENSITY_MEMORY = 0.1;

/** The nonzeros of a pair's second vector are never counted, so they are guessed from the work of the solve. */
const WORK_PER_NONZERO: number = 3;

export class Factors {
  /** Updates since the last factorisation. */
  updates: int = 0;
  /** Counts the factorisations, so that a caller can tell whether its updates are still there to undo. */
  generation: int = 0;
  /** The work that solves have spent on what updates added. */
  wastedWork: number = 0;
  private readonly size: int;
  private readonly maxUpdates: int;
  private readonly record: Elimination;
  private readonly singletons: Singletons;
  private markowitz: Markowitz | null = null;
  /** L, with each row transformation as one more row. */
  private readonly lowerColumns: Triangle;
  private readonly lowerRows: Triangle;
  private readonly upperColumns: Triangle;
  private readonly upperRows: Triangle;
  private readonly rowOfSlot: Int32Array;
  private readonly positionOfSlot: Int32Array;
  /** The slot that each update retired, and that slot's inverse pivot. */
  private readonly retired: Int32Array;
  private readonly retiredPivot: Float64Array;
  private readonly space: Workspace;
  private readonly pairs: Workspace;
  /** The running density of a pair after L, and after U. */
  private lowerDensity: number = 0;
  private upperDensity: number = 0;
  private readonly result: Packed;
  /** The entering column before U is applied, and the leaving row before R and L are. */
  private readonly spike: Packed;
  private readonly leavingRow: Packed;
  /** Entries in the factors when fresh, and those that updates have added to U and to R. */
  private freshEntries: int = 0;
  private spikeEntries: int = 0;
  private transformEntries: int = 0;

  constructor(size: int, entries: int) {
    this.size = size;
    this.maxUpdates = Math.min(100 + (size >> 3), 5000);
    const slots = size + this.maxUpdates;
    const record = new Elimination(size, slots, entries);
    this.record = record;
    this.singletons = new Singletons(size, record);
    this.lowerColumns = new Triangle(slots, 4 * entries);
    this.lowerRows = new Triangle(slots, 2 * entries);
    this.upperColumns = new Triangle(slots, 2 * entries);
    this.upperRows = new Triangle(slots, 4 * entries);
    this.rowOfSlot = new Int32Array(size);
    this.positionOfSlot = new Int32Array(slots);
    this.retired = new Int32Array(this.maxUpdates);
    this.retiredPivot = new Float64Array(this.maxUpdates);
    this.space = new Workspace(slots, 1);
    this.pairs = new Workspace(slots, 2);
    this.result = new Packed(slots);
    this.spike = new Packed(slots);
    this.leavingRow = new Packed(slots);
  }

  /** Factors the matrix whose column p is `basic[p]`. False if it is singular. */
  factorize(matrix: Columns, basic: Int32Array): boolean {
    const { record, size } = this;
    this.generation++;
    record.reset();
    this.singletons.eliminate(matrix, basic);
    if (record.pivots < size) this.nucleus().eliminate(matrix, basic, this.singletons);
    if (record.pivots < size) return false;

    const { lower, upper, slotOfRow, slotOfColumn, inversePivot } = record;
    for (let i = 0; i < size; i++) {
      this.rowOfSlot[slotOfRow[i]] = i;
      this.positionOfSlot[slotOfColumn[i]] = i;
    }
    this.renumber(lower);
    this.renumber(upper);
    for (let k = 0; k < upper.count; k++) upper.value[k] *= inversePivot[upper.column[k]];
    this.lowerColumns.load(lower.column, lower.row, lower, 2);
    this.lowerRows.load(lower.row, lower.column, lower, 0);
    this.upperColumns.load(upper.column, upper.row, upper, 0);
    this.upperRows.load(upper.row, upper.column, upper, 4);
    this.freshEntries = lower.count + upper.count + size;
    this.updates = this.spikeEntries = this.transformEntries = 0;
    this.wastedWork = 0;
    return true;
  }

  /** After a failed factorisation: whether the column at a position depends on the others. */
  isDependent(position: int): boolean {
    return this.record.slotOfColumn[position] < 0;
  }

  /** After a failed factorisation: whether a row found no pivot, so that its unit column would mend the basis. */
  lacksPivot(row: int): boolean {
    return this.record.slotOfRow[row] < 0;
  }

  /** From now on, prefers large pivots to sparse ones. */
  beCareful(): void {
    this.nucleus().threshold = CAREFUL_MARKOWITZ_THRESHOLD;
  }

  /** Whether the updates have by now cost more than a new factorisation and `otherWork` would. */
  isStale(otherWork: number): boolean {
    const renewal = this.record.work + 8 * this.freshEntries + otherWork;
    return this.updates === this.maxUpdates || this.wastedWork > renewal * STALE_WORK;
  }

  /** Replaces a vector indexed by row with B⁻¹ times it. Pass `entering` if it may join the basis next. */
  ftran(vector: SparseVector, entering: boolean): void {
    const { space } = this;
    this.prepare(space, vector.density);
    this.spread(vector, space, 0);
    vector.clear();
    const lowerWork = this.lowerColumns.solveForward(space);
    if (entering) space.copyTo(this.spike);
    this.countWaste(lowerWork, this.upperColumns.solveBackward(space));
    this.gather(space, vector);
  }

  /** As `ftran` for an entering column. `products[k]` gets what B⁻¹ `other` has at the column's kth nonzero. */
  ftranPair(column: SparseVector, other: SparseVector, products: Float64Array): void {
    const { pairs, result } = this;
    const { inversePivot } = this.record;
    this.prepare(pairs, this.lowerDensity);
    this.spread(column, pairs, 0);
    this.spread(other, pairs, 1);
    column.clear();
    const lowerWork = this.lowerColumns.solvePair(pairs, true);
    pairs.copyTo(this.spike);
    if (this.upperDensity > DENSE_RESULT) pairs.dense = true;
    const upperWork = this.upperColumns.solvePair(pairs, false);
    this.countWaste(lowerWork, upperWork);
    this.gather(pairs, column);
    const { slots } = result;
    const { companions } = pairs;
    for (let k = 0, found = result.count, count = 0; k < found; k++) {
      products[count] = companions[k] * inversePivot[slots[k]];
      count += +(inversePivot[slots[k]] !== 0);
    }
    const fullWork: number = WORK_PER_NONZERO * (this.size + 1);
    this.lowerDensity += DENSITY_MEMORY * (lowerWork / fullWork - this.lowerDensity);
    this.upperDensity += DENSITY_MEMORY * (upperWork / fullWork - this.upperDensity);
  }

  /** Replaces a vector indexed by position with B⁻ᵀ times it. Pass `leaving` if it is the next pivot's unit row. */
  btran(vector: SparseVector, leaving: boolean): void {
    const { space, result, rowOfSlot, retired, size } = this;
    const { slotOfColumn, inversePivot } = this.record;
    const { values, indices } = vector;
    const solved = space.values;
    this.prepare(space, vector.density);
    for (let k = 0; k < vector.count; k++) {
      const slot = slotOfColumn[indices[k]];
      space.set(slot, 0, values[indices[k]] * inversePivot[slot]);
      values[indices[k]] = 0;
    }
    const upperWork = this.upperRows.solveForward(space);
    for (let k = 0, end = this.updates; k < end; k++) solved[retired[k]] = 0;
    if (leaving) space.copyTo(this.leavingRow);
    this.countWaste(this.lowerRows.solveBackward(space), upperWork);

    space.drain(result);
    const { slots, values: found } = result;
    let { count } = result;
    while (count > 0 && slots[count - 1] >= size) count--;
    for (let k = 0; k < count; k++) {
      const row = rowOfSlot[slots[k]];
      indices[k] = row;
      values[row] = found[k];
    }
    this.finish(vector, count);
  }

  /** Puts the last entering column at the position of the last leaving row, where it has the entry `pivot`. */
  update(position: int, pivot: number): void {
    const { spike, leavingRow, upperColumns, upperRows, lowerColumns, lowerRows } = this;
    const { slotOfColumn, inversePivot } = this.record;
    const old = slotOfColumn[position];
    const slot = this.size + this.updates;
    const scale = -1 / inversePivot[old];
    const inverse = (inversePivot[slot] = inversePivot[old] / pivot);

    this.retiredPivot[this.updates] = inversePivot[old];
    inversePivot[old] = 0;
    lowerRows.lines.open(slot, leavingRow.count);
    for (let k = 0; k < leavingRow.count; k++) {
      lowerRows.append(slot, leavingRow.slots[k], leavingRow.values[k] * scale);
      lowerColumns.append(leavingRow.slots[k], slot, leavingRow.values[k] * scale);
    }
    upperColumns.lines.open(slot, spike.count);
    for (let k = 0; k < spike.count; k++) {
      const row = spike.slots[k];
      if (inversePivot[row] === 0) continue;
      upperColumns.append(slot, row, spike.values[k] * inverse);
      upperRows.append(row, slot, spike.values[k] * inverse);
    }
    upperColumns.retire(old);
    upperRows.retire(old);

    slotOfColumn[position] = slot;
    this.positionOfSlot[slot] = position;
    this.retired[this.updates++] = old;
    this.spikeEntries += upperColumns.lines.end[slot] - upperColumns.lines.start[slot];
    this.transformEntries += leavingRow.count;
  }

  /** Takes back the last update. */
  undo(): void {
    const { upperColumns, upperRows, lowerColumns, lowerRows } = this;
    const update = --this.updates;
    const slot = this.size + update;
    const old = this.retired[update];
    this.spikeEntries -= upperColumns.lines.end[slot] - upperColumns.lines.start[slot];
    this.transformEntries -= lowerRows.lines.end[slot] - lowerRows.lines.start[slot];
    lowerRows.removeLast(slot, lowerColumns);
    upperColumns.removeLast(slot, upperRows);
    upperColumns.recall(old);
    upperRows.recall(old);
    this.record.inversePivot[old] = this.retiredPivot[update];
    this.record.slotOfColumn[this.positionOfSlot[slot]] = old;
  }

  private nucleus(): Markowitz {
    let { markowitz } = this;
    if (!markowitz) this.markowitz = markowitz = new Markowitz(this.size, this.record);
    return markowitz;
  }

  private renumber({ row, column, count }: Triplets): void {
    const { slotOfRow, slotOfColumn } = this.record;
    for (let k = 0; k < count; k++) {
      row[k] = slotOfRow[row[k]];
      column[k] = slotOfColumn[column[k]];
    }
  }

  /** Counts the share of a solve's work on L and on U that is owed to the updates. */
  private countWaste(lowerWork: int, upperWork: int): void {
    const { lower, upper } = this.record;
    const lowerShare = this.transformEntries / (this.transformEntries + lower.count + 1);
    const upperShare = this.spikeEntries / (this.spikeEntries + upper.count + 1);
    this.wastedWork += lowerShare * lowerWork + upperShare * upperWork + this.updates / 4;
  }

  private prepare(space: Workspace, density: number): void {
    space.resize(this.size + this.updates);
    space.dense = density > DENSE_RESULT;
  }

  private spread({ values, indices, count }: SparseVector, space: Workspace, lane: int): void {
    const { slotOfRow } = this.record;
    for (let k = 0; k < count; k++) space.set(slotOfRow[indices[k]], lane, values[indices[k]]);
  }

  private gather(space: Workspace, vector: SparseVector): void {
    const { result, positionOfSlot } = this;
    const { inversePivot } = this.record;
    const { values, indices } = vector;
    const { slots, values: found } = result;
    space.drain(result);
    let count = 0;
    for (let k = 0, end = result.count; k < end; k++) {
      const slot = slots[k];
      if (inversePivot[slot] === 0) continue;
      const position = positionOfSlot[slot];
      indices[count++] = position;
      values[position] = found[k] * inversePivot[slot];
    }
    this.finish(vector, count);
  }

  private finish(vector: SparseVector, count: int): void {
    vector.count = count;
    vector.density += DENSITY_MEMORY * (count / (this.size + 1) - vector.density);
  }
}
