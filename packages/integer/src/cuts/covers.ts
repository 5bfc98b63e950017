// Lifted cover cuts. Binary columns whose weights together pass a row's limit cannot all be 1; the others join by
// the rule of Letchford and Souli, On lifted cover inequalities (2019), which needs no order.
import type { Row } from "../model.ts";
import { FEASIBILITY } from "../tolerances.ts";
import { newRow } from "../uniform.ts";
import type { Scene } from "./scene.ts";

interface Item {
  readonly column: number;
  /** −1 if the item is the column's complement. */
  readonly sign: number;
  readonly weight: number;
  readonly level: number;
}

export function separateCovers(scene: Scene, modelRows: number): void {
  for (let i = 0; i < modelRows; i++) {
    const row = scene.rows[i];
    const size = Math.abs(row.value[0]);
    if (row.index.length < 3 || row.value.every((entry) => Math.abs(entry) === size)) continue;
    if (row.upper < Infinity) cutRow(scene, row, 1, row.upper);
    if (row.lower > -Infinity) cutRow(scene, row, -1, -row.lower);
  }
}

function cutRow(scene: Scene, row: Row, sense: number, limit: number): void {
  const { index, value } = row;
  const { lower, upper, point, isInteger } = scene;
  const isItem = (j: number): boolean => isInteger[j] && upper[j] - lower[j] === 1;
  scene.work += index.length;
  if (!index.some((j) => isItem(j) && scene.slack(j) > FEASIBILITY)) return;
  const items: Item[] = [];
  let capacity = limit;
  index.forEach((column, k) => {
    const sign = Math.sign(sense * value[k]);
    const least = sign > 0 ? lower[column] : upper[column];
    capacity -= sense * value[k] * least;
    if (isItem(column))
      items.push({ column, sign, weight: Math.abs(value[k]), level: sign * (point[column] - least) });
  });
  const tolerance = 10 * FEASIBILITY * Math.max(1, capacity);
  const cover = capacity > 0 && capacity < Infinity ? findCover(items, capacity + tolerance) : undefined;
  if (!cover) return;
  const coefficientOf = lifting(cover, capacity, tolerance);
  const [columns, entries]: number[][] = [[], []];
  let side = cover.length - 1;
  let violation = -side;
  for (const item of items) {
    const coefficient = coefficientOf(item);
    if (coefficient === 0) continue;
    columns.push(item.column);
    entries.push(item.sign * coefficient);
    side += item.sign * coefficient * (item.sign > 0 ? lower : upper)[item.column];
    violation += coefficient * item.level;
  }
  scene.work += 10 * items.length;
  if (violation <= 100 * FEASIBILITY) return;
  const cut = newRow(columns, entries, -Infinity, side);
  scene.cuts.push(cut);
  scene.origins?.set(cut, { row, sense });
}

/** A minimal cover of items that the point makes much use of, with the heaviest first. */
function findCover(items: readonly Item[], capacity: number): Item[] | undefined {
  const used = items.filter(({ level }) => level > FEASIBILITY);
  used.sort((a, b) => (1 - a.level) / a.weight - (1 - b.level) / b.weight || b.weight - a.weight);
  let [total, count] = [0, 0];
  while (total <= capacity && count < used.length) total += used[count++].weight;
  if (total <= capacity) return undefined;
  const cover = used.slice(0, count).sort((a, b) => a.level - b.level || a.weight - b.weight);
  const needed = cover.filter(({ weight }) => total - weight <= capacity || ((total -= weight), false));
  return needed.sort((a, b) => b.weight - a.weight);
}

function lifting(cover: readonly Item[], capacity: number, tolerance: number): (item: Item) => number {
  // The weights, cut off at `ceiling`, add up to the capacity.
  let rest = cover.reduce((sum, { weight }) => sum + weight, 0);
  let ceiling = 0;
  for (let cut = 1; cut <= cover.length; cut++) {
    rest -= cover[cut - 1].weight;
    ceiling = (capacity - rest) / cut;
    if (ceiling >= (cover[cut]?.weight ?? 0)) break;
  }
  let sum = 0;
  const sums = cover.map(({ weight }) => (sum += Math.min(weight, ceiling)));
  const inCover = new Set(cover);
  return (item) => {
    let passed = 0;
    while (passed < sums.length && item.weight > sums[passed] + tolerance) passed++;
    return inCover.has(item) ? Math.max(passed, 1) : passed;
  };
}
