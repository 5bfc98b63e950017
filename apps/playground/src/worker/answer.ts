import type { Conflict, Result, Sensitivity } from "@pivotkit/core";
import { chooseEngine } from "@pivotkit/core/engine";
import { hasIntegers, outlineOf } from "@pivotkit/core/internal";
import { solveByTableau } from "@pivotkit/modeling";
import { formatFraction } from "@pivotkit/report";
import { answerDrawing, type Drawing } from "./drawing.ts";
import { Latest } from "./latest.ts";
import { objectiveName } from "./objective-name.ts";
import { planOf, type PlanTable } from "./plan.ts";
import type { Offer, Report } from "./protocol.ts";
import { optionsOf, type Question, searchOptionsOf } from "./question.ts";
import { problemOf } from "./reading.ts";
import { type Shown, shown } from "./shown.ts";

export interface Answer {
  result: Shown<Result>;
  /** The model's own order, which an object's keys lose if they look like numbers. */
  variables: string[];
  constraints: string[];
  /** The indexed variables of a point, and the names of the others. */
  plan: { tables: PlanTable[]; others: string[] };
  /** Absent if the model asks only whether its constraints can be met. */
  objective?: { sense: "min" | "max"; name: string };
  /** The optimal value, with the middle of any long integer left out. */
  optimum?: string;
  drawing?: Drawing;
  /** The whole result, if it is that of a stopped search, which cannot be worked out again. */
  json?: string;
}

export interface Analysis {
  sensitivity?: Shown<Sensitivity>;
  conflict?: Shown<Conflict>;
  /** Why either is missing, if it is. */
  warnings: string[];
}

const latest = new Latest<Result>();

/** The sparse engine and the search are much of the code, and are fetched only once a model needs them. */
export function resultOf(
  question: Question,
  report: Report,
  offer: Offer<Result> = () => {},
): Promise<Result> {
  return latest.get(question, async () => {
    const problem = problemOf(question);
    if (!question.relax && hasIntegers(problem)) {
      const { search } = await import("./search.ts");
      return search(problem, await searchOptionsOf(question), report, offer);
    }
    const options = await optionsOf(question, report);
    if (chooseEngine(problem, options) === "tableau")
      return { ...solveByTableau(problem, options), ...outlineOf(problem) };
    const { solve } = await import("pivotkit");
    return solve(problem, options);
  });
}

export async function answer(question: Question, report: Report, offer: Offer<Answer>): Promise<Answer> {
  const offerResult = (standing: Result): void => {
    const result = { ...standing, ...outlineOf(problemOf(question)) };
    offer({ ...answerOf(question, result), json: jsonOf(result) });
  };
  return answerOf(question, await resultOf(question, report, offerResult));
}

function answerOf(question: Question, result: Result): Answer {
  const problem = problemOf(question);
  const { variables, constraints, objective } = problem;
  const own = variables.filter(({ helper }) => !helper).map(({ name }) => name);
  const { tables, others } = planOf(result);
  const isOther = new Set(others);
  return {
    result: shown({ ...result, families: undefined }),
    variables: own,
    // A proof of infeasibility may rest on the rows that make the model linear.
    constraints: constraints
      .filter(({ helper }) => !helper || result.status === "infeasible")
      .map(({ name }) => name),
    plan: { tables, others: own.filter((name) => isOther.has(name)) },
    objective: objective && { sense: objective.sense, name: objectiveName(problem) },
    optimum: result.status === "optimal" ? formatFraction(result.objective) : undefined,
    drawing: answerDrawing(problem, result),
  };
}

export async function analysed(question: Question, report: Report): Promise<Result> {
  const { analyze } = await import("@pivotkit/analysis");
  const options = { onProgress: report, sensitivity: true, conflict: true };
  return analyze(problemOf(question), await resultOf(question, report), options);
}

export async function analysis(question: Question, report: Report): Promise<Analysis> {
  const [plain, result] = [await resultOf(question, report), await analysed(question, report)];
  return shown({
    sensitivity: result.status === "optimal" ? result.sensitivity : undefined,
    conflict: result.status === "infeasible" ? result.conflict : undefined,
    warnings: result.warnings.slice(plain.warnings.length),
  });
}

/** The result with every digit, as `pivotkit verify` reads it. */
export async function resultJson(question: Question, report: Report): Promise<string> {
  return jsonOf(await resultOf(question, report));
}

function jsonOf(result: Result): string {
  return `${JSON.stringify(result, undefined, 2)}\n`;
}
