import { type Engine, type EngineOptions, type Numeric, OptionError, toRational } from "@pivotkit/core";
import { resolveRules } from "@pivotkit/core/engine";
import { checkEngine } from "@pivotkit/core/internal";
import type { WarmStart } from "@pivotkit/sparse";
import type { Technique } from "./search/job.ts";

/** How a model with integer variables is solved. The last two are the textbooks', on the tableau, and have steps. */
export type Method = "branch-and-cut" | "branch-and-bound" | "gomory";

export const METHODS: readonly Method[] = ["branch-and-cut", "branch-and-bound", "gomory"];

export function isClassroomMethod(method: Method | undefined): method is "branch-and-bound" | "gomory" {
  return method === "branch-and-bound" || method === "gomory";
}

/** The options of branch-and-cut. */
export interface IntegerOptions extends Omit<EngineOptions, "relax"> {
  /**
   * `false` gives doubles. Otherwise the point is exact and verified, and its optimality is proved: within a
   * budget of work if this is left out, and whatever it costs if it is `true`.
   */
  exact?: boolean | undefined;
  /**
   * Takes the text of the proof, a VIPR certificate, piece by piece. It implies `exact: true`. The text is whole and
   * verified only if the result is `exact`; an unbounded model has none.
   */
  onProof?: ((chunk: string) => void) | undefined;
  /** Stop when the best point is within this share of the best possible. Default 0. */
  gap?: number | undefined;
  /** Default `branch-and-cut`. The others need the `solve` of `pivotkit`. */
  method?: Method | undefined;
  /** Whether to simplify the model first. Default `true`, unless a rule is named. */
  presolve?: boolean | undefined;
  /** An earlier result. Its values, where they are feasible or can be repaired, are the first point to beat. */
  warmStart?: WarmStart | undefined;
  /**
   * Techniques to leave out, for tests and for measuring their worth.
   * @internal
   */
  without?: readonly Technique[] | undefined;
}

const WAYS_OUT =
  "Add --method branch-and-bound or --method gomory to solve it on the tableau, " +
  "or --relax to solve its relaxation (in the library, method or relax: true).";

/** Checks the options that only an integer model uses. */
export function checkSearchOptions(
  options: Pick<IntegerOptions, "gap" | "method" | "exact" | "onProof">,
): void {
  const { gap, method, exact, onProof } = options;
  if (onProof !== undefined && typeof onProof !== "function")
    throw new OptionError("onProof must be a function.");
  if (onProof && exact === false)
    throw new OptionError("onProof asks for a proof, and exact: false for none.");
  if (gap !== undefined && !(typeof gap === "number" && gap >= 0 && gap < Infinity)) {
    throw new OptionError("gap must be a number, 0 or more, such as 0.01 for 1%.");
  }
  if (method !== undefined && !METHODS.includes(method)) {
    throw new OptionError(
      `There is no method ${JSON.stringify(method)}. The methods are ${METHODS.join(", ")}.`,
    );
  }
}

/** Branch-and-cut runs the dual method on the sparse engine, and has no tables to show. */
export function refuseLinearOptions(
  options: IntegerOptions & { steps?: boolean; engine?: Engine | "auto" },
): void {
  const { steps, engine, method, start = "dual" } = options;
  checkEngine(engine);
  if (isClassroomMethod(method)) throw new OptionError(`For the method ${method}, use solve from pivotkit.`);
  if (steps) refuseForIntegers("Showing steps");
  if (engine === "tableau") refuseForIntegers("The tableau engine");
  if (start !== "dual") refuseForIntegers(`The ${start} start`);
}

function refuseForIntegers(subject: string): never {
  throw new OptionError(
    `${subject} is for linear programs, and this model has integer variables. ${WAYS_OUT}`,
  );
}

/** A rule is to see the model as the user stated it. */
export function usesPresolve({ presolve, rule }: IntegerOptions): boolean {
  return presolve ?? resolveRules(rule).length === 0;
}

/** A result or a basis that has no values is no fault: it only gives no first point. */
export function checkWarmStart(warmStart: unknown): void {
  if (warmStart === undefined) return;
  const { status, basis, variables, best, values = best?.values } = Object(warmStart);
  if (!(status ?? basis ?? variables ?? values) || (values !== undefined && Object(values) !== values)) {
    throw new OptionError("A warm start must be an earlier result.");
  }
  for (const [name, value] of Object.entries<Numeric>(values ?? {})) {
    try {
      toRational(value);
    } catch (cause) {
      throw new OptionError(`In the warm start, the value of ${JSON.stringify(name)} is not a number.`, {
        cause,
      });
    }
  }
}
