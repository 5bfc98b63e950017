// Breaks symmetry with Schreier-Sims rows (Salvagnin, 2018). A *leader* is held to be at least as large as each column
// that a symmetry can put in its place; then the same is done under the symmetries that leave it alone. For identical
// bins or colours, presolve turns these rows into "the kth item goes into one of the first k".
import { Domain } from "../domain/domain.ts";
import { entryCount, type Mip, type Row } from "../model.ts";
import { newRow } from "../uniform.ts";
import { Automorphisms } from "./automorphism.ts";
import { classesOf, COLUMN_WORK, Refinement } from "./colouring.ts";

/** The work allowed, in passes over the matrix and in entries: at first, and for each row that is found. */
const FIRST_PASSES = 30;
const FIRST_WORK = 200_000;
const PASSES_PER_ROW = 20;
const MOST_WORK = 3e7;

/** Rows that cut off no more than symmetric copies of a point. */
export function orderingRows(mip: Mip): Row[] {
  const size = entryCount(mip.rows) + COLUMN_WORK * mip.cost.length;
  if (PASSES_PER_ROW * size > MOST_WORK) return [];
  const refinement = new Refinement(mip);
  let colours = refinement.first();
  if (new Set(colours).size === colours.length) return [];
  const automorphisms = new Automorphisms(mip, refinement);
  const domain = new Domain(mip);
  const rows: Row[] = [];
  const hasWork = (): boolean =>
    refinement.work < Math.min(FIRST_WORK + (FIRST_PASSES + PASSES_PER_ROW * rows.length) * size, MOST_WORK);
  let known: number[][] = [];
  while (hasWork()) {
    const classes = classesOf(colours);
    const leader = chooseLeader(mip, [...classes.values()], domain, refinement);
    if (leader < 0) break;
    const led = refinement.singleOut(colours, leader);
    let orbit = orbitOf(leader, known);
    for (const other of classes.get(colours[leader]) as number[]) {
      if (!orbit.has(other) && hasWork()) {
        const image = automorphisms.between(led, refinement.singleOut(colours, other));
        if (
          image?.[leader] === other &&
          rows.every(({ index: [earlier] }) => earlier === leader || image[earlier] === earlier)
        ) {
          known.push(image);
          orbit = orbitOf(leader, known);
        }
      }
      if (orbit.has(other) && other !== leader) rows.push(newRow([leader, other], [1, -1], 0, Infinity));
    }
    known = known.filter((image) => image[leader] === leader);
    colours = led;
    const { level } = domain;
    if (domain.isBinary(leader) && !domain.decide(2 * leader, domain.upper(leader))) domain.backtrack(level);
  }
  return rows;
}

function orbitOf(column: number, symmetries: readonly number[][]): Set<number> {
  const orbit = new Set([column]);
  for (const member of orbit) for (const image of symmetries) orbit.add(image[member]);
  return orbit;
}

/**
 * The integer column whose equations have the fewest choices left if the earlier leaders are 1, and then the
 * heaviest: the vertex that has most colours around it, or the largest item.
 */
function chooseLeader(
  mip: Mip,
  classes: readonly number[][],
  domain: Domain,
  refinement: Refinement,
): number {
  const { start, row, value } = refinement.columns;
  const pressure = mip.rows.map(({ index, lower, upper }) =>
    lower === upper ? 1 + index.reduce((count, j) => count + +domain.isFixed(j), 0) : 0,
  );
  let [best, bestPressure, bestWeight] = [-1, -1, -1];
  for (const members of classes) {
    const [j] = members;
    if (members.length === 1 || !mip.isInteger[j]) continue;
    let [pressed, weight] = [0, 0];
    for (let e = start[j]; e < start[j + 1]; e++) {
      pressed = Math.max(pressed, domain.isFixed(j) ? 0 : pressure[row[e]]);
      weight += Math.abs(value[e]);
    }
    if ((pressed - bestPressure || weight - bestWeight) > 0)
      [best, bestPressure, bestWeight] = [j, pressed, weight];
  }
  return best;
}
