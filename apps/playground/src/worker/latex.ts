// The answer and the forms as LaTeX documents, written as the command would write them.
import { formatResult } from "@pivotkit/report";
import { formatModel } from "@pivotkit/report/internal";
import { analysed, resultOf } from "./answer.ts";
import { type FormSource, problemOfForm } from "./forms.ts";
import type { Report } from "./protocol.ts";
import type { Question } from "./question.ts";

interface AnswerToWrite extends Question {
  /** Whether the page shows the ranges or the conflict. */
  isAnalysed: boolean;
  /** The result of a stopped search, which cannot be worked out again. */
  json?: string;
}

export async function latexOfAnswer(
  { isAnalysed, json, ...question }: AnswerToWrite,
  report: Report,
): Promise<string> {
  const result = json ? JSON.parse(json) : await (isAnalysed ? analysed : resultOf)(question, report);
  return formatResult(result, { format: "latex", all: true, source: question.model });
}

export function latexOfForm({ title, ...source }: FormSource & { title: string }): string {
  return formatModel(problemOfForm(source), { format: "latex", title });
}
