// What follows from setting one binary column, found by propagation when first asked for. A *literal* is a
// direction of a binary column, and stands for raising it by one.
import type { Domain } from "../domain/domain.ts";
import { FEASIBILITY } from "../tolerances.ts";
import { newRow } from "../uniform.ts";
import type { Scene } from "./scene.ts";

export interface Consequences {
  /** The literals that it rules out. */
  readonly excluded: number[];
  /** The bounds that it gives other columns. */
  readonly directions: number[];
  readonly values: number[];
}

/** No more consequences than this are kept, in all. */
const MOST_KEPT = 8_000_000;

export class Implications {
  readonly domain: Domain;
  /** Literals that turned out to be impossible. */
  readonly impossible: number[] = [];
  readonly #known = new Map<number, Consequences>();
  #kept = 0;

  constructor(domain: Domain) {
    this.domain = domain;
  }

  /** Undefined if that is not yet known and the scene's work has passed the limit. The domain must be at the root. */
  of(literal: number, scene: Scene, workLimit: number): Consequences | undefined {
    let known = this.#known.get(literal);
    if (known || scene.work > workLimit || this.#kept > MOST_KEPT) return known;
    const { domain } = this;
    const { changed, latest, bound, root, isInteger } = domain;
    const [first, workBefore] = [domain.size + 1, domain.work];
    known = { excluded: [], directions: [], values: [] };
    const holds = domain.decide(literal, root[literal] + 1);
    if (!holds) this.impossible.push(literal);
    for (let place = first; holds && place < domain.size; place++) {
      const d = changed[place];
      if (latest[d] !== place) continue;
      if (isInteger[d >> 1] && root[d] + root[d ^ 1] === -1) known.excluded.push(d ^ 1);
      else {
        known.directions.push(d);
        known.values.push(bound[d]);
      }
    }
    this.#kept += domain.size - first;
    domain.backtrack(0);
    scene.work += domain.work - workBefore;
    this.#known.set(literal, known);
    return known;
  }
}

/** How far the point has raised a direction above its bound. */
export function levelOf({ point, lower, upper }: Scene, direction: number): number {
  const j = direction >> 1;
  return direction & 1 ? upper[j] - point[j] : point[j] - lower[j];
}

/** Both literals of each fractional binary column, with those nearest to 1 first. */
export function fractionalLiterals(scene: Scene): number[] {
  const literals: number[] = [];
  for (let j = 0; j < scene.columns; j++) {
    const isBinary = scene.isInteger[j] && scene.upper[j] - scene.lower[j] === 1;
    if (isBinary && scene.slack(j) > FEASIBILITY) literals.push(2 * j, 2 * j + 1);
  }
  return literals.sort((a, b) => levelOf(scene, b) - levelOf(scene, a));
}

/** `Σ weight · (direction − its bound) ≤ limit`, as a cut on the columns. */
export function addCutOnLevels(
  scene: Scene,
  directions: readonly number[],
  weights: readonly number[],
  limit: number,
): void {
  const value = directions.map((d, k) => (d & 1 ? -weights[k] : weights[k]));
  const upper = directions.reduce(
    (sum, d, k) => sum + value[k] * (d & 1 ? scene.upper : scene.lower)[d >> 1],
    limit,
  );
  scene.cuts.push(
    newRow(
      directions.map((d) => d >> 1),
      value,
      -Infinity,
      upper,
    ),
  );
}
