// Proves what the search has found, has the verifier check the proof, and says in the result how that went.
import type { InfeasibleResult, LimitResult, OptimalResult, Result } from "@pivotkit/core";
import { LimitReached } from "@pivotkit/core/engine";
import { limitResult, ViprChecker } from "@pivotkit/core/internal";
import type { Amount, Task } from "../completion.ts";
import { type IntegerOptions, isClassroomMethod } from "../options.ts";
import type { Job } from "../search/job.ts";
import { Prover } from "./prover.ts";
import { OverBudget, Unprovable } from "./setbacks.ts";
import { type Proof, writeCertificate } from "./writer.ts";

/** Unless it is asked for, a proof may take this many times the search's work, and at least a few seconds' worth. */
const BUDGET_FACTOR = 10;
const LEAST_BUDGET = 1e9;

/** A result holds a proof that is shorter than this. */
const LONGEST_KEPT = 1e6;

const OVER_BUDGET =
  "The proof ran out of its budget of work. Add --exact (in the library, exact: true) to prove it whatever it costs.";
const TOO_FINE =
  "The proof failed: the model's numbers are too extreme for it, or its integer variables need bounds.";

/**
 * `found` is the search's answer: an optimum, or that there is no point.
 * @throws UnboundedRelaxation
 */
export function withProof(
  found: Result<Amount>,
  task: Task,
  job: Job,
  { exact, onProof, method }: IntegerOptions,
): Result<Amount> {
  if (!task.isExact || (found.exact && !onProof)) return found;
  const isDemanded = exact === true || onProof !== undefined;
  const workLimit = isDemanded ? Infinity : job.work + Math.max(BUDGET_FACTOR * job.work, LEAST_BUDGET);
  const first = found.status === "optimal" ? (found as OptimalResult) : undefined;
  let prover: Prover | undefined;
  try {
    prover = new Prover(task, job, workLimit, first);
    const made = prover.prove();
    const proof = verify(made, task, onProof);
    const { best } = prover.goal;
    if (found.exact) return found;
    const result = best ? { ...best, bound: best.objective, gap: 0 } : (found as InfeasibleResult);
    return { ...result, exact: true, ...(proof !== undefined && { proof }) };
  } catch (error) {
    const best = prover?.goal.best ?? first;
    const limit = asLimit(error);
    const isDoubted = best !== first || (limit === error && limit.limit === "numerical");
    const isUsersLimit = limit.limit !== "numerical" && limit.limit !== "memory";
    if (isDemanded || isUsersLimit || isDoubted) return stopped(limit, task, best, !isDoubted);
    const subject = first
      ? "The point is exact and feasible, but that it is the best"
      : "That there is no integer point";
    const ground = isClassroomMethod(method) ? "the tables alone" : "floating point";
    task.run.warnings.push(`${subject} rests on ${ground}. ${limit.message}`);
    return found;
  }
}

/** The certificate's text, if it is short. */
function verify(
  proof: Proof,
  { problem, run }: Task,
  onProof: IntegerOptions["onProof"],
): string | undefined {
  const checker = new ViprChecker({ problem, check: () => run.check() });
  let text: string | undefined = "";
  writeCertificate(proof, (chunk) => {
    run.check();
    checker.push(chunk);
    text = text !== undefined && text.length + chunk.length < LONGEST_KEPT ? text + chunk : undefined;
    if (!checker.failed) onProof?.(chunk);
  });
  const { valid, faults } = checker.finish();
  if (!valid) throw new LimitReached("numerical", `The verifier did not accept the proof. ${faults[0]}`);
  return text;
}

function asLimit(error: unknown): LimitReached {
  if (error instanceof LimitReached) return error;
  if (error instanceof OverBudget) return new LimitReached("numerical", OVER_BUDGET);
  if (error instanceof Unprovable) return new LimitReached("numerical", TOO_FINE);
  throw error;
}

/** The search's bound stands only if the proof has met nothing against it. */
function stopped(
  { limit, message }: LimitReached,
  { run }: Task,
  best: OptimalResult | undefined,
  isBoundKept: boolean,
): LimitResult {
  const result = limitResult(limit, `${message} The search had ended, but its answer is not proved.`, run);
  if (!best) return result;
  const { objective, values } = best;
  return { ...result, best: { objective, values }, ...(isBoundKept && { bound: objective, gap: 0 }) };
}
