// Feasibility jump (Luteberget and Sartor, 2023): a local search that needs no LP. It moves one column at a time to
// where the weighted violation of the rows is least, and at a local minimum makes the violated rows weigh more.
import { activity, byColumn } from "../model.ts";
import type { Search } from "../search/search.ts";
import { FEASIBILITY } from "../tolerances.ts";

/** The columns of a violated row that are weighed for one move. */
const SAMPLE = 25;

/** Starts from some values, rounded by chance, within the root's bounds. */
export function jump(search: Search, values: ArrayLike<number>, work: number): void {
  const { mip, job } = search;
  const { rows, isInteger } = mip;
  const { root } = search.domain;
  const { start, row: rowOf, value: entryOf } = byColumn(rows, mip.cost.length);
  const clamp = (j: number, value: number): number =>
    Math.min(Math.max(value, root[2 * j]), -root[2 * j + 1]);
  const point = mip.cost.map((_, j) =>
    clamp(j, isInteger[j] ? Math.floor(values[j] + job.random()) : values[j]),
  );
  const sums = Float64Array.from(rows, (row) => activity(row, point));
  const lower = Float64Array.from(rows, (row) => row.lower);
  const upper = Float64Array.from(rows, (row) => row.upper);
  const unit = Float64Array.from(
    rows,
    ({ value }) => 1 / value.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0),
  );
  const weight = unit.slice();
  const violation = (i: number, sum: number): number => Math.max(lower[i] - sum, sum - upper[i], 0);
  const violated = new ListedSet(rows.length);
  rows.forEach((_, i) => violated.set(i, violation(i, sums[i]) > FEASIBILITY));

  const gainOf = (j: number, step: number): number => {
    let gain = 0;
    for (let e = start[j]; e < start[j + 1]; e++) {
      const i = rowOf[e];
      gain += weight[i] * (violation(i, sums[i]) - violation(i, sums[i] + step * entryOf[e]));
    }
    job.work += 3 * (start[j + 1] - start[j]) + 5;
    return gain;
  };
  const workLimit = job.work + work;
  while (violated.members.length > 0 && job.work < workLimit) {
    const i = violated.members[Math.floor(job.random() * violated.members.length)];
    const { index, value } = rows[i];
    const shortfall = (sums[i] < lower[i] ? lower[i] : upper[i]) - sums[i];
    let [bestColumn, bestStep, bestGain] = [-1, 0, FEASIBILITY];
    const first = Math.floor(job.random() * index.length);
    for (let n = 0, tried = 0; n < index.length && tried < SAMPLE; n++) {
      const k = (first + n) % index.length;
      const j = index[k];
      const wanted = shortfall / value[k];
      const step =
        clamp(
          j,
          point[j] + (isInteger[j] ? Math.sign(wanted) * Math.ceil(Math.abs(wanted) - FEASIBILITY) : wanted),
        ) - point[j];
      if (step === 0) continue;
      tried++;
      const gain = gainOf(j, step);
      if (gain > bestGain) [bestColumn, bestStep, bestGain] = [j, step, gain];
    }
    job.spend(20 + index.length);
    if (bestColumn < 0) {
      weight[i] += unit[i];
      continue;
    }
    point[bestColumn] += bestStep;
    for (let e = start[bestColumn]; e < start[bestColumn + 1]; e++) {
      sums[rowOf[e]] += bestStep * entryOf[e];
      violated.set(rowOf[e], violation(rowOf[e], sums[rowOf[e]]) > FEASIBILITY);
    }
  }
  if (violated.members.length === 0) search.offer(point);
}

/** A set of small whole numbers from which one can be drawn by chance. */
class ListedSet {
  readonly members: number[] = [];
  readonly #place: Int32Array;

  constructor(size: number) {
    this.#place = new Int32Array(size).fill(-1);
  }

  set(item: number, isMember: boolean): void {
    const place = this.#place[item];
    if (isMember === place >= 0) return;
    if (isMember) return void (this.#place[item] = this.members.push(item) - 1);
    const last = this.members.pop() as number;
    if (last !== item) this.#place[(this.members[place] = last)] = place;
    this.#place[item] = -1;
  }
}
