// The entries of a sensitivity report, in the model's own sense and in lowest terms.
import {
  type ConstraintSensitivity,
  type Interval,
  type OptimalResult,
  type Rational,
  rational,
  type SideSensitivity,
  toRational,
  type VariableSensitivity,
} from "@pivotkit/core";
import { exactAt, type IndexedProblem, type Quotient, toQuotient } from "@pivotkit/core/engine";
import { quotients } from "@pivotkit/sparse";
import { sidesOf } from "../lines.ts";
import { isFixed, type Standing } from "./optimum.ts";
import type { Ranging } from "./ranging.ts";
import type { Room } from "./ratio-test.ts";

type Side = "lower" | "upper";

/** A constraint or a variable: its number among the standings, and its value and price as reported. */
interface Subject {
  readonly k: number;
  readonly activity: Rational;
  readonly price: Rational;
}

export class Entries {
  private readonly indexed: IndexedProblem;
  private readonly result: OptimalResult;
  private readonly standings: readonly Standing[];
  private readonly ranging: Ranging;

  constructor(
    indexed: IndexedProblem,
    result: OptimalResult,
    standings: readonly Standing[],
    ranging: Ranging,
  ) {
    this.indexed = indexed;
    this.result = result;
    this.standings = standings;
    this.ranging = ranging;
  }

  variable(j: number): VariableSensitivity {
    const { activity, price } = this.variableAt(j);
    const cost = exactAt(this.indexed.cost, j);
    const { down, up } = this.ranging.costRoom(j);
    const room = this.indexed.sense === "max" ? { down: up, up: down } : { down, up };
    return { value: activity, reducedCost: price, cost, costRange: around(cost, room) };
  }

  constraint(i: number): ConstraintSensitivity {
    const k = this.indexed.variableNames.length + i;
    const activity = reduced(this.standings[k].value);
    const price = toRational(this.result.duals[this.indexed.constraintNames[i]]);
    const entry = this.entry({ k, activity, price }, ["lower", "upper"]);
    const range = { lower: null, upper: null };
    return entry ?? { activity, side: "none", limit: null, slack: null, shadowPrice: price, range };
  }

  /** Undefined for a variable that is free, or only nonnegative. */
  bounds(j: number): ConstraintSensitivity | undefined {
    const isNonnegative = this.indexed.lower.doubles[j] === 0;
    return this.entry(this.variableAt(j), isNonnegative ? ["upper"] : ["lower", "upper"]);
  }

  private variableAt(j: number): Subject {
    const name = this.indexed.variableNames[j];
    const { values, reducedCosts } = this.result;
    return { k: j, activity: toRational(values[name]), price: toRational(reducedCosts[name]) };
  }

  /** Those of the wanted sides that exist, the nearer first. */
  private entry(subject: Subject, wanted: Side[]): ConstraintSensitivity | undefined {
    const { k, activity } = subject;
    if (isFixed(this.standings[k])) return { activity, ...this.equation(subject) };
    const { down, up } = this.standings[k].slack;
    const ordered = down && up && quotients.compare(up, down) < 0 ? wanted.toReversed() : wanted;
    const [nearer, otherSide] = ordered.flatMap((side) => this.inequality(subject, side) ?? []);
    return nearer && { activity, ...nearer, ...(otherSide && { otherSide }) };
  }

  private equation({ k, activity: limit, price }: Subject): SideSensitivity {
    const { isBasic } = this.standings[k];
    const range = isBasic ? { lower: limit, upper: limit } : around(limit, this.ranging.valueRoom(k));
    return { side: "equal", limit, slack: rational(0n), shadowPrice: price, range };
  }

  private inequality({ k, activity, price }: Subject, side: Side): SideSensitivity | undefined {
    const { slack, isBasic } = this.standings[k];
    const limit = sidesOf(this.indexed, k)[side];
    const distance = side === "lower" ? slack.down : slack.up;
    if (!limit || !distance) return undefined;
    const position = { side, limit, slack: reduced(distance) };
    if (isBasic || distance.num !== 0n) {
      const range = side === "lower" ? { lower: null, upper: activity } : { lower: activity, upper: null };
      return { ...position, shadowPrice: rational(0n), range };
    }
    // A side that binds takes the activity along, and must stop at the other side.
    const { down, up } = this.ranging.valueRoom(k);
    const room = side === "lower" ? { down, up: least(up, slack.up) } : { down: least(down, slack.down), up };
    return { ...position, shadowPrice: price, range: around(limit, room) };
  }
}

function around(centre: Rational, { down, up }: Room): Interval {
  return {
    lower: down ? reduced(quotients.subtract(toQuotient(centre), down)) : null,
    upper: up ? reduced(quotients.add(toQuotient(centre), up)) : null,
  };
}

function least(a: Quotient | undefined, b: Quotient | undefined): Quotient | undefined {
  return a && b && quotients.compare(b, a) < 0 ? b : (a ?? b);
}

function reduced({ num, den }: Quotient): Rational {
  return rational(num, den);
}
