import { sign } from "../exact-number.ts";
import type { ParsedProblem } from "../parsed-problem.ts";
import type { ModelBuilder } from "./model-builder.ts";
import type { Scanner } from "./scanner.ts";
import { quote, type Source } from "./source.ts";

/** A text as another solver's LP format reads it. */
export interface ForeignReading {
  problem: ParsedProblem;
  /** Whether it has something legal there that is more likely algebra, or a slip in algebra: `x y`, `x/3`. */
  doubtful: boolean;
}

/** Whether a number such as `2e1` could be a variable and its coefficient, or a name could be an expression. */
export function looksLikeAlgebra(model: ModelBuilder, scanner: Scanner, expression: RegExp): boolean {
  return model.columns.some(({ variable: { name } }) => scanner.exponents.has(name) || expression.test(name));
}

/** Unlike algebra and MPS, these formats keep the default lower bound under a negative upper one. */
export function warnOfNegativeUppers(model: ModelBuilder, source: Source): void {
  for (const { variable } of model.columns) {
    if (variable.lowerSource || variable.upper === null || sign(variable.upper) >= 0) continue;
    const message = `${quote(variable.name)} keeps its lower bound of 0, which is above this upper bound.`;
    source.warn("negative upper", variable.upperSource, message, "State a lower bound, such as -inf.");
  }
}
