import type { Conflict, Result, Sensitivity } from "@pivotkit/core";
import { chooseEngine } from "@pivotkit/core/engine";
import { solveByTableau } from "@pivotkit/modeling";
import { formatFraction } from "@pivotkit/report";
import { Latest } from "./latest.ts";
import { objectiveName } from "./objective-name.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";
import { type Shown, shown } from "./shown.ts";

export interface Answer {
  result: Shown<Result>;
  /** The model's own order, which an object's keys lose if they look like numbers. */
  variables: string[];
  constraints: string[];
  /** Absent if the model asks only whether its constraints can be met. */
  objective?: { sense: "min" | "max"; name: string };
  /** The optimal value, with the middle of any long integer left out. */
  optimum?: string;
}

export interface Analysis {
  sensitivity?: Shown<Sensitivity>;
  conflict?: Shown<Conflict>;
  /** Why either is missing, if it is. */
  warnings: string[];
}

const latest = new Latest<Result>();

/** The sparse engine is a third of all the code, and is fetched only once a model needs it. */
function resultOf(question: Question, report: Report): Promise<Result> {
  return latest.get(question, async () => {
    const [problem, options] = [problemOf(question), await optionsOf(question, report)];
    if (chooseEngine(problem, options) === "tableau") return solveByTableau(problem, options);
    const { solve } = await import("pivotkit");
    return solve(problem, options);
  });
}

export async function answer(question: Question, report: Report): Promise<Answer> {
  const result = await resultOf(question, report);
  const problem = problemOf(question);
  const { variables, constraints, objective } = problem;
  return {
    result: shown(result),
    variables: variables.map(({ name }) => name),
    constraints: constraints.map(({ name }) => name),
    objective: objective && { sense: objective.sense, name: objectiveName(problem) },
    optimum: result.status === "optimal" ? formatFraction(result.objective) : undefined,
  };
}

export async function analysis(question: Question, report: Report): Promise<Analysis> {
  const { analyze } = await import("@pivotkit/analysis");
  const options = { onProgress: report, sensitivity: true, conflict: true };
  const result = await resultOf(question, report);
  const analysed = analyze(problemOf(question), result, options);
  return shown({
    sensitivity: analysed.status === "optimal" ? analysed.sensitivity : undefined,
    conflict: analysed.status === "infeasible" ? analysed.conflict : undefined,
    warnings: analysed.warnings.slice(result.warnings.length),
  });
}

/** The result with every digit, as `pivotkit verify` reads it. */
export async function resultJson(question: Question, report: Report): Promise<string> {
  return `${JSON.stringify(await resultOf(question, report), undefined, 2)}\n`;
}
