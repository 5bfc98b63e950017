// The last resort: the primal simplex method in exact arithmetic. It takes the largest reduced cost while
// the objective falls, and Bland's rule while it stalls, so it always ends.
import { nearestDouble, type Quotient, type Run } from "@pivotkit/core/engine";
import { AT_LOWER, AT_UPPER, BASIC } from "../model.ts";
import { countSafeguard } from "../safeguards.ts";
import { ExactVertex } from "./exact-vertex.ts";
import { compare, divide, negate, ONE, signOf, subtract, ZERO } from "./quotients.ts";

/** Bland's rule is slow, so it waits for this many degenerate pivots in a row. */
const PATIENCE = 12;

/** A feasible vertex that is optimal or, if there is a ray, from which the cost falls without end. */
export interface Finish {
  readonly vertex: ExactVertex;
  readonly ray?: readonly Quotient[];
}

/** The first bound met along an edge. */
interface Blocker {
  readonly variable: number;
  readonly side: number;
  readonly step: Quotient;
}

/** Pivots from a feasible vertex to the end. */
export function pivotExactly(vertex: ExactVertex, phase: "phase1" | "phase2", run: Run): Finish {
  for (let stalled = 0; ;) {
    const entering = chooseEntering(vertex, stalled >= PATIENCE);
    if (entering < 0) return { vertex };
    const edge = improvingEdge(vertex, entering);
    const block = ratioTest(vertex, edge, run);
    if (!block) return { vertex, ray: edge };

    const degenerate = signOf(block.step) === 0;
    run.countPivot(phase, degenerate);
    run.stage = "lift";
    countSafeguard(run, "exactPivot");
    stalled = degenerate ? stalled + 1 : 0;
    const status = vertex.status.slice();
    status[entering] = BASIC;
    status[block.variable] = block.side;
    vertex = new ExactVertex(vertex.model, status, run, true);
  }
}

/** The edge along which a variable enters, if it lowers the cost and meets no bound. */
export function rayThrough(vertex: ExactVertex, entering: number): readonly Quotient[] | undefined {
  if (vertex.improvement(entering) === 0) return undefined;
  const edge = improvingEdge(vertex, entering);
  return edge.some((rate, k) => boundAhead(vertex, k, rate)) ? undefined : edge;
}

function chooseEntering(vertex: ExactVertex, byBland: boolean): number {
  let best = -1;
  let largest = -1;
  for (let k = 0; k < vertex.status.length; k++) {
    if (vertex.improvement(k) === 0) continue;
    if (byBland) return k;
    const gain = Math.abs(nearestDouble(vertex.reducedCosts[k]));
    if (gain > largest) [best, largest] = [k, gain];
  }
  return best;
}

/** The change in every variable per unit move of the entering one. */
function improvingEdge(vertex: ExactVertex, entering: number): Quotient[] {
  const move = vertex.values.map(() => ZERO);
  move[entering] = vertex.improvement(entering) > 0 ? ONE : negate(ONE);
  return vertex.complete(move);
}

function boundAhead({ model }: ExactVertex, k: number, rate: Quotient): Quotient | undefined {
  if (signOf(rate) === 0) return undefined;
  return signOf(rate) > 0 ? model.upper[k] : model.lower[k];
}

/** Ties go to the lowest number, as Bland's rule needs. The entering variable may meet its own other bound. */
function ratioTest(vertex: ExactVertex, edge: readonly Quotient[], run: Run): Blocker | undefined {
  let first: Blocker | undefined;
  edge.forEach((rate, variable) => {
    const bound = boundAhead(vertex, variable, rate);
    if (!bound) return;
    run.check();
    const step = divide(subtract(bound, vertex.values[variable]), rate);
    if (first && compare(step, first.step) >= 0) return;
    first = { variable, side: signOf(rate) > 0 ? AT_UPPER : AT_LOWER, step };
  });
  return first;
}
