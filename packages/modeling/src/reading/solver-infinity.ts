import { toRational } from "@pivotkit/core";
import { type ExactNumber, sign } from "../exact-number.ts";
import type { Limits } from "./comparison.ts";
import type { Source, Span } from "./source.ts";

/** From this size on, a bound or a right-hand side in a solver's file means "none". */
export const SOLVER_INFINITY = 1e30;

/** CPLEX and HiGHS draw the line here instead. */
const EARLIEST_INFINITY = 1e20;

/** A bound or right-hand side as MPS and the LP formats mean it: itself, or ±Infinity. */
export function withSolverInfinity(value: ExactNumber, source: Source, span: Span): ExactNumber {
  const size = Math.abs(typeof value === "number" ? value : approximate(value));
  if (size >= SOLVER_INFINITY) return sign(value) * Infinity;
  if (size >= EARLIEST_INFINITY) {
    const message = "This limit is read as finite, though CPLEX and HiGHS take 1e20 and above as infinite.";
    source.warn("large limit", span, message, "Write 1e30 for no limit.");
  }
  return value;
}

function approximate(text: string): number {
  return text.includes("/") ? toRational(text).valueOf() : Number(text);
}

/** Both limits of a statement, with {@link withSolverInfinity}. */
export function solverLimits({ lower, upper }: Limits, source: Source, span: Span): Limits {
  return {
    lower: lower === undefined ? lower : withSolverInfinity(lower, source, span),
    upper: upper === undefined ? upper : withSolverInfinity(upper, source, span),
  };
}
