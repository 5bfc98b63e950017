import { applyMove, type Move } from "./moves.ts";
import type { Tableau } from "./tableau.ts";

/** Bounds the memory of a trace of any length. Fewer would make a jump to a far step slow. */
const MAX_CHECKPOINTS = 16;

/** The moves of a solve. Any of its tables is made again on request, from the nearest one that is kept. */
export class History {
  readonly moves: Move[] = [];
  /** The tables before the moves 0, `spacing`, 2 · `spacing`, …, as far as any have been asked for. */
  #checkpoints: Tableau[];
  #spacing = 4;
  /** The tables last asked for, by the number of moves before each. Reading in order costs one move a step. */
  #recent: [count: number, tableau: Tableau][] = [];

  constructor(first: Tableau) {
    this.#checkpoints = [first];
  }

  /** The table after a number of moves. */
  after(count: number): Tableau {
    const checkpoint = Math.min(Math.floor(count / this.#spacing), this.#checkpoints.length - 1);
    let [made, tableau] = [checkpoint * this.#spacing, this.#checkpoints[checkpoint]];
    for (const known of this.#recent) if (known[0] >= made && known[0] <= count) [made, tableau] = known;
    while (made < count) {
      this.#recent = [[made, tableau]];
      tableau = applyMove(tableau, this.moves[made++]);
      this.#recent.push([made, tableau]);
      if (made === this.#checkpoints.length * this.#spacing) this.#keep(tableau);
    }
    return tableau;
  }

  #keep(tableau: Tableau): void {
    if (this.#checkpoints.push(tableau) <= MAX_CHECKPOINTS) return;
    this.#checkpoints = this.#checkpoints.filter((_, k) => k % 2 === 0);
    this.#spacing *= 2;
  }
}
