// Ranging: one pass over the optimal table. A ratio test along a row tells how far its basic variable's cost
// can move before a price changes sign; one down a column, how far its nonbasic variable can be pushed before
// a basic one meets a bound.
import { quotients } from "@pivotkit/sparse";
import { isAtLower, isAtUpper, isFixed, type Optimum, type Standing } from "./optimum.ts";
import { gaugeOver, gaugeRoom, RatioTest, type Room } from "./ratio-test.ts";

export interface Ranging {
  /** For each of the model's own variables, how far its cost in the minimum can move. */
  readonly costRoom: (j: number) => Room;
  /** For each nonbasic variable, how far it can move with the basic ones staying within their bounds. */
  readonly valueRoom: (k: number) => Room;
  readonly degenerate: boolean;
  readonly dependentEquations: boolean;
}

/** `columns` is the number of the model's own variables, the only ones that have a cost. */
export function range({ standings, basis }: Optimum, columns: number): Ranging {
  const nonbasic = [...standings.keys()].filter((k) => !standings[k].isBasic);
  const movable = nonbasic.filter((k) => !isFixed(standings[k]));
  const priceRooms = standings.map((standing) => gaugeRoom(priceRoom(standing)));
  const tests = standings.map(() => new RatioTest());
  let degenerate = false;
  let dependentEquations = false;

  for (const { variable, numerators, denominator } of basis.rows()) {
    const standing = standings[variable];
    const slack = gaugeRoom(standing.slack);
    const gauge = gaugeOver(denominator);
    for (const k of nonbasic) {
      if (numerators[k] === 0n) continue;
      const rate = gauge(numerators[k]);
      tests[k].add(slack, rate);
      if (variable < columns) tests[variable].add(priceRooms[k], rate);
    }
    if (isFixed(standing) && movable.every((k) => numerators[k] === 0n)) dependentEquations = true;
    else if (isAtLower(standing) || isAtUpper(standing)) degenerate = true;
  }
  return {
    costRoom: (j) => (standings[j].isBasic ? tests[j].room() : priceRooms[j]),
    valueRoom: (k) => tests[k].room(),
    degenerate,
    dependentEquations,
  };
}

/** A price must not turn negative if its variable could rise, nor positive if it could fall. */
function priceRoom(standing: Standing): Room {
  return {
    down: isAtUpper(standing) ? undefined : standing.price,
    up: isAtLower(standing) ? undefined : quotients.negate(standing.price),
  };
}
