// Runs a classroom method, and has its answer proved. The tables convince a reader; the verifier wants a certificate.
import {
  type LimitResult,
  type OptimalResult,
  OptionError,
  type Problem,
  type Rational,
  type Result,
  type SearchProgress,
  type TableauResult,
} from "@pivotkit/core";
import {
  findFaults,
  type IndexedProblem,
  indexProblem,
  LimitReached,
  Run,
  type TableauForm,
} from "@pivotkit/core/engine";
import {
  checkEngine,
  describeDiagnostic,
  findPointFaults,
  firstTableau,
  limitResult,
  nameAnswer,
  warnOfLookAlikes,
} from "@pivotkit/core/internal";
import { complete, type Task } from "../completion.ts";
import { toMip } from "../from-problem.ts";
import { checkSearchOptions } from "../options.ts";
import { withProof } from "../proof/with-proof.ts";
import { Job, relativeGap } from "../search/job.ts";
import { infeasible, wholeRay, withoutObjective } from "../solve-integer.ts";
import { BranchAndBound } from "./branch-and-bound.ts";
import { Gomory } from "./gomory.ts";
import { type ClassroomOptions, Lesson, type Solved } from "./lesson.ts";
import { withWholeData } from "./whole-data.ts";

type FormOf = (model: IndexedProblem, problem: Problem) => TableauForm;

/**
 * Solves a problem with integer variables by `branch-and-bound` or `gomory`, in the standard form that `formOf` gives.
 * @throws ModelError for a malformed problem, OptionError for a bad option, RuleError for a faulty rule.
 */
export function solveInClassroom(problem: Problem, options: ClassroomOptions, formOf: FormOf): TableauResult {
  checkSearchOptions(options);
  refuseSparseOptions(options);
  const run = new Run(options, "tableau", "principal-row");
  run.stats.search = { method: options.method, nodes: 0, cuts: 0, restarts: 0 };
  const model = indexProblem(problem);
  run.warnings.push(...(problem.warnings ?? []).map(describeDiagnostic));
  warnOfLookAlikes(problem, model, run);
  const lesson = new Lesson(model, run, options);
  run.searchProgress = () => progressOf(lesson);
  let result: Result;
  try {
    search(lesson, (each) => formOf(each, problem));
    result = conclude(lesson, problem);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    result = stopped(lesson, problem, error);
  }
  run.stats.solveMs = run.elapsedMs();
  return {
    ...result,
    stats: run.stats,
    warnings: run.warnings,
    ...(options.steps && { steps: lesson.steps }),
  };
}

function refuseSparseOptions({ method, engine, exact, presolve, warmStart }: ClassroomOptions): void {
  checkEngine(engine);
  const asked = {
    "the sparse engine": engine === "sparse",
    "floating point": exact === false,
    presolve,
    "a warm start": warmStart !== undefined,
  };
  const [refused] = Object.entries(asked).find(([, isAsked]) => isAsked) ?? [];
  if (refused) {
    throw new OptionError(
      `The method ${method} is exact, on the tableau. For ${refused}, use branch-and-cut.`,
    );
  }
}

function search(lesson: Lesson, formOf: (model: IndexedProblem) => TableauForm): void {
  const isGomory = lesson.options.method === "gomory";
  const { model, notes } = isGomory ? withWholeData(lesson.model) : { model: lesson.model, notes: {} };
  const form = formOf(model);
  const root = lesson.solveRoot(form, notes);
  if (!root) return;
  if (isGomory) new Gomory(lesson, { form, tableau: firstTableau(form.standard) }).search(root);
  else new BranchAndBound(lesson).search(root);
}

/** The result of a method that has ended. The proof has a run of its own, so that the counts stay those of the tables. */
function conclude(lesson: Lesson, problem: Problem): Result {
  const { model, best, ray, ending, options } = lesson;
  if (ending?.kind === "cycled") {
    return nameAnswer({ ...model, integers: [] }, { status: "cycled", cycle: ending.cycle }, lesson.run);
  }
  if (best && ray) return unbounded(lesson, problem, best, ray);
  const { timeLimit, onProgress } = options;
  const run = new Run({ timeLimit, onProgress }, "sparse", "dual", lesson.run.elapsedMs());
  run.searchProgress = lesson.run.searchProgress;
  const whole: Task = { problem, indexed: model, run, isExact: true };
  const task = ray ? withoutObjective(whole) : whole;
  const found = best ? optimum(lesson, task, best) : infeasible(task);
  if (found.status === "optimal" && found.gap) return found as Result;
  const known = run.warnings.length;
  const result = withProof(found, task, new Job(toMip(task.indexed), run, {}), options);
  lesson.run.warnings.push(...run.warnings.slice(known));
  return result as Result;
}

/** The point of the last table, with the prices of the linear program that has its integers fixed. */
function optimum(lesson: Lesson, task: Task, best: Solved): OptimalResult {
  const completed = complete(task, best.values.map(Number)) as OptimalResult | undefined;
  const point = checkedPoint(lesson, task.problem, best);
  if (!completed?.objective.equals(point.objective)) {
    throw new LimitReached("numerical", "The method has ended, but its point is too large for the proof.");
  }
  return { ...completed, ...point, ...standing(lesson) };
}

function unbounded(lesson: Lesson, problem: Problem, { values }: Solved, ray: ArrayLike<Rational>): Result {
  const result = nameAnswer(
    { ...lesson.model, integers: [] },
    { status: "unbounded", point: values, ray },
    lesson.run,
  );
  if (result.status === "unbounded") Object.assign(result.certificate.ray, wholeRay(result.certificate.ray));
  refuseFaults(findFaults(problem, result, () => {}));
  return { ...result, exact: true };
}

function stopped(lesson: Lesson, problem: Problem, { limit, message }: LimitReached): LimitResult<Rational> {
  const result = limitResult(limit, message, lesson.run);
  if (lesson.ray) return result;
  return {
    ...result,
    ...(lesson.best && { best: checkedPoint(lesson, problem, lesson.best) }),
    ...standing(lesson),
  };
}

function checkedPoint(
  lesson: Lesson,
  problem: Problem,
  best: Solved,
): Pick<OptimalResult, "objective" | "values"> {
  const objective = lesson.objectiveAt(best.level);
  const values = Object.fromEntries(lesson.model.variableNames.map((name, j) => [name, best.values[j]]));
  refuseFaults(findPointFaults(problem, values, objective));
  return { objective, values };
}

function refuseFaults([fault]: readonly string[]): void {
  if (fault !== undefined) throw new LimitReached("numerical", `The verifier rejected the answer. ${fault}`);
}

function standing(lesson: Lesson): Pick<OptimalResult, "bound" | "gap"> {
  const level = lesson.ray ? undefined : lesson.bound();
  if (!level) return {};
  const gap = lesson.best && relativeGap(lesson.best.level.valueOf(), level.valueOf());
  return { bound: lesson.objectiveAt(level), ...(gap !== undefined && { gap }) };
}

function progressOf(lesson: Lesson): SearchProgress {
  const { bound, gap } = standing(lesson);
  return {
    nodes: lesson.run.stats.search?.nodes ?? 0,
    ...(bound && { bound: bound.valueOf() }),
    ...(bound && lesson.best && { best: lesson.objectiveAt(lesson.best.level).valueOf(), gap }),
  };
}
