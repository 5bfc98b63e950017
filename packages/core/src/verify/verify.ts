// The verifier. It trusts neither engine: with them it shares only the reading of a number, the gcd, and
// the default names of constraints.
import { indexProblem } from "../problem/indexed-problem.ts";
import type { Problem } from "../problem/problem.ts";
import { examine } from "./examine.ts";
import { checkVipr } from "./vipr/checker.ts";

/** Whether a result is proved. Test `valid`: the verdict itself is an object, and so always truthy. */
export type Verdict =
  | {
      /** The result's certificate proves its status, and its objective and values if it has them. */
      readonly valid: true;
      /** Empty. */
      readonly faults: readonly [];
    }
  | {
      /** The result proves nothing. */
      readonly valid: false;
      /** What is wrong, a sentence each. */
      readonly faults: readonly [string, ...string[]];
    };

/**
 * Checks in exact arithmetic that a result proves what it says of a problem. The result may come from
 * `solve`, from `JSON.parse` or from another solver; whatever is wrong with it is a fault, never an
 * exception. Its `exact`, `basis` and `stats` are no part of the proof, and are not read; nor are an integer
 * result's `bound` and `gap`, or its prices where it has a certificate.
 * @param options.proof A VIPR certificate, whole or in pieces, in place of the result's own `proof`.
 * @throws ModelError if the problem itself is malformed.
 */
export function verify(
  problem: Problem,
  result: unknown,
  { proof }: { proof?: string | Iterable<string> | undefined } = {},
): Verdict {
  // Called only to refuse a malformed problem in the same words as a solve does.
  indexProblem(problem);
  const given = proof === undefined ? undefined : checkVipr(proof, { problem });
  const [first, ...rest] = examine(problem, result, { given }).faults;
  return first === undefined ? { valid: true, faults: [] } : { valid: false, faults: [first, ...rest] };
}

/** The faults of a result for a well-formed problem. `check` is called often, and may throw to interrupt. */
export function findFaults(problem: Problem, result: unknown, check: () => void): string[] {
  return examine(problem, result, { check }).faults;
}
