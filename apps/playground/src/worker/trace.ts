// The steps of a solve stay in the worker, which makes each table when the page asks for it.
import type { Result, Step } from "@pivotkit/core";
import { solveByTableau } from "@pivotkit/modeling";
import { explainStepInSpans, formatSteps, formatStepTable, type Span } from "@pivotkit/report";
import { type Drawing, drawingOf } from "./drawing.ts";
import { firstFeasible, type Frame, frameOf, type Marks, marksOf, tablesOf } from "./frame.ts";
import { Latest } from "./latest.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

export interface TraceQuestion extends Question {
  maxPivots: number;
}

export interface Trace {
  tables: number;
  status: Result["status"];
  /** Whether the solve was stopped at `maxPivots`. */
  cut: boolean;
  /** The first table of the second phase. */
  feasibleFrom?: number;
  start: string;
  rules: string[];
  drawing?: Drawing;
}

export interface ExplainedFrame {
  index: number;
  frame: Frame;
  marks: Marks;
  /** How the first table came from the model. */
  introduction: Span[];
  /** What is done next and why, or the conclusion. */
  explanation: Span[];
}

/** Past this many cells a text is of no use on a clipboard. */
const MAX_COPIED_CELLS = 500_000;

const latest = new Latest<Result & { steps: Step[] }>();

function solved(question: TraceQuestion, report: Report): Promise<Result & { steps: Step[] }> {
  return latest.get(question, async () => {
    const options = { ...(await optionsOf(question, report)), maxPivots: question.maxPivots, steps: true };
    return { steps: [], ...solveByTableau(problemOf(question), options) };
  });
}

export async function trace(question: TraceQuestion, report: Report): Promise<Trace> {
  const result = await solved(question, report);
  const { status, stats } = result;
  const tables = tablesOf(result.steps);
  const feasibleFrom = firstFeasible(tables.length, stats.pivots.phase2, status);
  return {
    tables: tables.length,
    status,
    cut: result.status === "limit" && result.limit === "pivots",
    feasibleFrom,
    start: stats.start,
    rules: stats.rules,
    drawing: drawingOf(problemOf(question), tables, feasibleFrom, result),
  };
}

export async function frame(
  { index, ...question }: TraceQuestion & { index: number },
  report: Report,
): Promise<ExplainedFrame> {
  const { steps } = await solved(question, report);
  const next = steps.at(index + 1);
  return {
    index,
    frame: frameOf(problemOf(question), steps, index),
    marks: marksOf(next),
    introduction: index === 0 ? explainStepInSpans(steps[0]) : [],
    explanation: next ? explainStepInSpans(next) : [],
  };
}

/** One table, or with no `index` the whole solve with its explanations. */
export async function stepsText(
  { index, markup, ...question }: TraceQuestion & { index?: number; markup: "latex" | "markdown" },
  report: Report,
): Promise<string> {
  const { steps } = await solved(question, report);
  const { rows, columns } = steps[0];
  if (rows.length * columns.length * (index === undefined ? steps.length : 1) > MAX_COPIED_CELLS) {
    throw new RangeError(
      "That is too much to copy. The command pivotkit solve can write the steps to a file.",
    );
  }
  if (index === undefined) return formatSteps(steps, { format: markup });
  return formatStepTable(steps[index], steps[index + 1], { format: markup, standalone: false });
}
