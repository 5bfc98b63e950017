// From sums joined by relations, as in `2 <= x + y <= 6`, to one sum between two limits.
import { type ExactNumber, subtract } from "../exact-number.ts";
import { Mistake, type Span } from "./source.ts";
import type { Sum } from "./sum.ts";

export type Relation = "<=" | ">=" | "=";

/** The limits that a statement gives; undefined where it gives none, which is not the same as infinite. */
export interface Limits {
  lower?: ExactNumber | undefined;
  upper?: ExactNumber | undefined;
}

/** `lower ≤ body ≤ upper`, where the body's constant has been moved into the limits. */
export interface Comparison extends Limits {
  body: Sum;
}

/** The relation that an ASCII sign such as `=<` or `>` stands for. */
export function relationOf(sign: string): Relation {
  if (sign.includes("<")) return "<=";
  return sign.includes(">") ? ">=" : "=";
}

/** The relation seen from its other side. */
export function reverse(relation: Relation): Relation {
  if (relation === "=") return relation;
  return relation === "<=" ? ">=" : "<=";
}

/** The limits that `… relation value` puts on its left side. */
export function limitsOf(relation: Relation, value: ExactNumber): Limits {
  if (relation === "=") return { lower: value, upper: value };
  return relation === "<=" ? { upper: value } : { lower: value };
}

/** `sides` has one more element than `relations`, and is used up. */
export function compareSides(sides: readonly Sum[], relations: readonly Relation[], span: Span): Comparison {
  const [left, right] = sides;
  if (relations.length > 1) return compareRange(sides, relations, span);
  if (left.isConstant && !right.isConstant) return compareSides([right, left], [reverse(relations[0])], span);
  const body = left.addSum(right, -1);
  const { lower, upper } = limitsOf(relations[0], subtract(0, body.constant));
  return { body, lower, upper };
}

function compareRange(sides: readonly Sum[], relations: readonly Relation[], span: Span): Comparison {
  const [left, body, right] = sides;
  const hint = "Write each constraint as a statement of its own.";
  if (relations.length > 2) throw new Mistake(span, "A constraint has at most two relations.", hint);
  if (relations[0] !== relations[1] || relations[0] === "=") {
    throw new Mistake(span, "The relations of a range must both be <= or both be >=.", hint);
  }
  if (!left.isConstant || !right.isConstant) {
    throw new Mistake(span, "The ends of a range must be constants.", hint);
  }
  return {
    body,
    ...limitsOf(reverse(relations[0]), subtract(left.constant, body.constant)),
    ...limitsOf(relations[1], subtract(right.constant, body.constant)),
  };
}

/** A limit as a problem holds it: `null` if it is absent or infinite. */
export function finiteLimit(
  side: "lower" | "upper",
  limit: ExactNumber | undefined,
  span: Span,
): ExactNumber | null {
  const absent = side === "lower" ? -Infinity : Infinity;
  if (limit === -absent) {
    throw new Mistake(
      span,
      `Nothing can meet ${side === "lower" ? "a lower limit of +" : "an upper limit of -"}infinity.`,
    );
  }
  return limit === undefined || limit === absent ? null : limit;
}
