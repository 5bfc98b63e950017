// Every answer is checked: against the folder's, or one that all solvers share, or else one proved exactly.
import type { Answer, Model } from "../models/model.ts";
import { SolverProcess } from "./solver-process.ts";

/** `unchecked` is an answer with nothing to compare it to; `gave up` is a run that ended without one. */
export type Verdict = "right" | "wrong" | "unchecked" | "gave up" | "timeout" | "error";

/** Relative. Loose enough for solvers whose feasibility tolerances are 1e-7. */
const OBJECTIVE_TOLERANCE = 1e-6;
const NEAR_MISS = 1e-4;
const PROOF_LIMIT_SECONDS = 120;

const NO_ANSWER: Record<string, Verdict | undefined> = {
  timeout: "timeout",
  error: "error",
  limit: "gave up",
  cycled: "gave up",
};

export function judge(answer: Answer, reference: Answer | undefined): Verdict {
  const failure = NO_ANSWER[answer.status];
  if (failure) return failure;
  if (!reference) return "unchecked";
  return agree(answer, reference) ? "right" : "wrong";
}

export async function referenceAnswer(
  model: Model,
  attempts: readonly Answer[],
  integer?: boolean,
): Promise<Answer | undefined> {
  const { expected } = model;
  const answers = attempts.filter(({ status }) => !NO_ANSWER[status]);
  if (expected && (integer || !isNearMiss(answers, expected))) return expected;
  if (answers.length === 0) return undefined;
  if (answers.length > 1 && answers.every((answer) => agree(answer, answers[0]))) return answers[0];
  const prover = new SolverProcess("pivotkit-exact", []);
  const proved = await prover.measure({ model, repeatMs: 0, integer }, PROOF_LIMIT_SECONDS);
  prover.stop();
  return NO_ANSWER[proved.status] ? expected : proved;
}

/** An `approx` comes from a floating-point solver too, so a proof settles a slight difference from it. */
function isNearMiss(answers: readonly Answer[], expected: Answer): boolean {
  const loosely = { ...expected, rounding: NEAR_MISS * Math.abs(expected.objective ?? 0) };
  return (
    !expected.exactObjective && answers.some((answer) => !agree(answer, expected) && agree(answer, loosely))
  );
}

function agree(answer: Answer, reference: Answer): boolean {
  if (answer.status !== reference.status) return false;
  if (reference.status !== "optimal" || reference.objective === undefined) return true;
  if (answer.exactObjective && reference.exactObjective)
    return answer.exactObjective === reference.exactObjective;
  const error = Math.abs((answer.objective ?? NaN) - reference.objective);
  return (
    error <= OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(reference.objective)) + (reference.rounding ?? 0)
  );
}
