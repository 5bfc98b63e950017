// The dual ratio test with bound flipping and Harris's tolerances.
//
// As the dual step grows it passes breakpoints, at which a reduced cost changes sign. A boxed variable can be
// flipped to its other bound there, which uses up part of the leaving row's violation; the step goes on while
// some is left. Breakpoints within the tolerance of each other form a group, whose largest entry is the pivot.
import { type int, smaller, truncate } from "../platform.ts";
import { DUAL_TOLERANCE, PIVOT_TOLERANCE, PRIMAL_TOLERANCE } from "../tolerances.ts";
import { FREE, type Table } from "./table.ts";

/** A group's pivot must be this share of the largest in any group passed, or the step is cut back. */
const PIVOT_SHARE = 0.1;

/** With more breakpoints than this, the far ones are set aside before groups are formed. */
const MANY = 24;

/** With more near ones than this, forming every group would take quadratic time. */
const VERY_MANY = 400;

/** Samples in a row that may be the least of their range, as with many ties, before halving is given up. */
const MOST_MISSES = 3;

export class DualRatioTest {
  /** After `choose`, the first `flips` of these are the variables to flip. */
  readonly variables: Int32Array;
  flips: int = 0;
  /** The entering variable's entry in the row. */
  pivot: number = 0;
  /** For each breakpoint, the size of its entry, and how far its reduced cost is from changing sign. */
  private readonly size: Float64Array;
  private readonly slack: Float64Array;
  private readonly groupEnd: Int32Array;
  private readonly table: Table;
  /** The longest step that keeps every reduced cost still under review within the tolerance. */
  private reach: number = 0.5;

  constructor(table: Table) {
    this.table = table;
    this.variables = new Int32Array(table.variables + 1);
    this.size = new Float64Array(table.variables + 1);
    this.slack = new Float64Array(table.variables + 1);
    this.groupEnd = new Int32Array(table.variables + 1);
  }

  /** The variable that enters for the table's current row, or −1 if none can mend the violation. */
  choose(violation: number): int {
    const sign = violation < 0 ? -1 : 1;
    let count = this.gather(sign, Math.abs(violation));
    this.flips = 0;
    if (count === 0) return -1;
    if (count > MANY) count = this.keepNear(count, Math.abs(violation));
    this.groupEnd[0] = 0;
    const left = count > VERY_MANY ? this.passNearest(count, Math.abs(violation)) : Math.abs(violation);
    const chosen = this.choosePivot(this.group(count, left));
    const entering = this.variables[chosen];
    const move = this.table.move[entering];
    this.pivot = move === FREE ? this.entryOf(entering) : sign * move * this.size[chosen];
    return entering;
  }

  /** Lists the breakpoints, but for most of those beyond one that would use up the violation by itself. */
  private gather(sign: int, violation: number): int {
    const { variables, size, slack } = this;
    const { move, reducedCost, lower, upper, row } = this.table;
    const { variables: inRow, entries, count: length } = row;
    let count = 0;
    let reach = Infinity;
    let wall = Infinity;
    for (let k = 0; k < length; k++) {
      const variable = inRow[k];
      const way = move[variable];
      const entry = way === FREE ? Math.abs(entries[k]) : entries[k] * (sign * way);
      const distance: number = way === FREE ? 0 : reducedCost[variable] * way;
      // Once there is a wall, this test nearly always holds, whatever the entry's sign, and so is predicted.
      if (distance > wall * entry) continue;
      if (!(entry > PIVOT_TOLERANCE)) continue;
      variables[count] = variable;
      size[count] = entry;
      slack[count++] = distance;
      const ratio = (distance + DUAL_TOLERANCE) / entry;
      reach = smaller(reach, ratio);
      if (entry * (upper[variable] - lower[variable]) >= violation) wall = smaller(wall, ratio);
    }
    this.reach = reach;
    return count;
  }

  /** Moves to the front enough of the nearest breakpoints to use up the violation, and returns how many. */
  private keepNear(count: int, violation: number): int {
    const { variables, size, slack } = this;
    const { lower, upper } = this.table;
    let kept = 0;
    for (let reach = Math.max(this.reach, DUAL_TOLERANCE) * 2; violation > 0 && kept < count; reach *= 8) {
      for (let k = kept; k < count; k++) {
        if (slack[k] > reach * size[k]) continue;
        violation -= size[k] * (upper[variables[k]] - lower[variables[k]]);
        this.swap(k, kept++);
      }
    }
    return kept;
  }

  /** Passes, by repeated halving, most of the breakpoints that the violation outlasts. Returns what is left of it. */
  private passNearest(count: int, violation: number): number {
    const { variables, size, slack } = this;
    const { lower, upper } = this.table;
    let from = 0;
    let to = count;
    for (let misses = 0; to - from > MANY && misses < MOST_MISSES;) {
      const sample = from + truncate(((to - from) * (misses + 1)) / (MOST_MISSES + 1));
      const limit = slack[sample] / size[sample];
      let split = from;
      let used: number = 0;
      for (let k = from; k < to; k++) {
        if (!(slack[k] / size[k] < limit)) continue;
        used += size[k] * (upper[variables[k]] - lower[variables[k]]);
        this.swap(k, split++);
      }
      misses = split === from ? misses + 1 : 0;
      if (violation - used > PRIMAL_TOLERANCE) {
        violation -= used;
        from = split;
      } else if (split > from) to = split;
    }
    this.groupEnd[0] = from;
    this.reach = Infinity;
    for (let k = from; k < count; k++)
      this.reach = smaller(this.reach, (slack[k] + DUAL_TOLERANCE) / size[k]);
    return violation;
  }

  /** Sorts breakpoints into groups until the violation is used up, and returns the number of groups. */
  private group(count: int, violation: number): int {
    const { variables, size, slack, groupEnd } = this;
    const { lower, upper } = this.table;
    let groups = 0;
    let passed = groupEnd[0];
    let reach = this.reach;
    do {
      let nextReach = Infinity;
      for (let k = passed; k < count; k++) {
        const ratio = slack[k] / size[k];
        if (!(ratio > reach)) {
          violation -= size[k] * (upper[variables[k]] - lower[variables[k]]);
          this.swap(k, passed++);
        } else if (ratio < nextReach) {
          nextReach = Math.min(nextReach, (slack[k] + DUAL_TOLERANCE) / size[k]);
        }
      }
      groupEnd[++groups] = passed;
      reach = nextReach;
    } while (violation > PRIMAL_TOLERANCE && passed < count);
    return groups;
  }

  private choosePivot(groups: int): int {
    const { size, groupEnd } = this;
    let largest: number = 0;
    for (let k = 0; k < groupEnd[groups]; k++) if (size[k] > largest) largest = size[k];
    const enough = PIVOT_SHARE * Math.min(largest, 1 / PIVOT_SHARE);
    let best = 0;
    for (let group = groups; group > 0; group--) {
      best = groupEnd[group - 1];
      for (let k = best + 1; k < groupEnd[group]; k++) if (size[k] > size[best]) best = k;
      this.flips = groupEnd[group - 1];
      if (size[best] >= enough) break;
    }
    return best;
  }

  private entryOf(variable: int): number {
    const { variables, entries } = this.table.row;
    let k = 0;
    while (variables[k] !== variable) k++;
    return entries[k];
  }

  private swap(a: int, b: int): void {
    const { variables, size, slack } = this;
    const variable = variables[a];
    const entry = size[a];
    const distance = slack[a];
    variables[a] = variables[b];
    size[a] = size[b];
    slack[a] = slack[b];
    variables[b] = variable;
    size[b] = entry;
    slack[b] = distance;
  }
}
