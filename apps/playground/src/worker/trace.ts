// The steps of a solve stay in the worker, which makes each table when the page asks for it.
import type { Result, Step } from "@pivotkit/core";
import { solveByTableau } from "@pivotkit/modeling";
import { formatBlocks, formatSteps, type Span } from "@pivotkit/report";
import { hasTable, type Sheet, sheetTable } from "@pivotkit/report/internal";
import type { MethodQuestion, Search } from "./classroom.ts";
import { type Drawing, drawingOf } from "./drawing.ts";
import {
  type Commentary,
  commentaryOf,
  firstFeasible,
  type Frame,
  frameOf,
  type Marks,
  marksOf,
  sheetsIn,
  tablesOf,
} from "./frame.ts";
import { Latest } from "./latest.ts";
import { pricesNote } from "./prices.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

export interface TraceQuestion extends Question {
  maxPivots: number;
  /** For a model whose integers are kept whole. */
  integers?: MethodQuestion;
}

export interface Trace {
  tables: number;
  status: Result["status"];
  /** Whether the solve was stopped at `maxPivots`. */
  cut: boolean;
  start: string;
  rules: string[];
  /** For an integer model, with the path of its relaxation. */
  drawing?: Drawing;
  search?: Search;
}

export interface ExplainedFrame extends Commentary {
  index: number;
  /** Which point of the drawing's path it has. */
  position: number;
  frame: Frame;
  marks: Marks;
  /** For an optimal table, how it stands to Answer's reduced costs. */
  prices: Span[];
}

export interface Solved {
  result: Result;
  steps: Step[];
  sheets: Sheet[];
  search?: Search;
}

/** Past this many cells a text is of no use on a clipboard. */
const MAX_COPIED_CELLS = 500_000;
/** A larger table is drawn only in part, and would not fit a sheet of paper. */
const MAX_ON_ONE_PAGE = { rows: 38, columns: 31, cells: 30_000 };
const USE_COMMAND = "The command pivotkit solve can write the steps to a file.";

const latest = new Latest<Solved>();

function solved(question: TraceQuestion, report: Report): Promise<Solved> {
  return latest.get(question, async () => {
    const options = { ...(await optionsOf(question, report)), maxPivots: question.maxPivots, steps: true };
    if (question.integers) {
      const { solveByMethod } = await import("./classroom.ts");
      return solveByMethod(problemOf(question), options, question.integers);
    }
    const result = solveByTableau(problemOf(question), options);
    const { steps = [] } = result;
    return { result, steps, sheets: sheetsIn(steps) };
  });
}

export async function trace(question: TraceQuestion, report: Report): Promise<Trace> {
  const { result, steps, sheets, search } = await solved(question, report);
  const { status, stats } = result;
  const end = search ? steps.findIndex((step) => !hasTable(step)) : -1;
  const tables = tablesOf(end < 0 ? steps : steps.slice(0, end));
  const feasibleFrom = firstFeasible(tables.length, stats.pivots.phase2, end < 0 ? status : steps[end].kind);
  return {
    tables: sheets.length,
    status,
    cut: result.status === "limit" && result.limit === "pivots",
    start: stats.start,
    rules: stats.rules,
    drawing: drawingOf(problemOf(question), tables, feasibleFrom, search ? undefined : result),
    search,
  };
}

export async function frame(
  { index, ...question }: TraceQuestion & { index: number },
  report: Report,
): Promise<ExplainedFrame> {
  const { result, sheets } = await solved(question, report);
  const sheet = sheets[index];
  return {
    index,
    position: sheet.position,
    frame: frameOf(sheet),
    marks: marksOf(sheet.next),
    ...commentaryOf(sheet),
    prices: question.integers ? [] : await pricesNote(question, sheet, result, report),
  };
}

export async function allFrames(question: TraceQuestion, report: Report): Promise<ExplainedFrame[]> {
  const { sheets } = await solved(question, report);
  const { rows, columns } = sheets[0].step;
  const most = MAX_ON_ONE_PAGE;
  if (rows.length > most.rows || columns.length > most.columns || cellsIn(sheets) > most.cells) {
    throw new RangeError(`These tables are too large or too many for one page. ${USE_COMMAND}`);
  }
  return Promise.all(sheets.map((_, index) => frame({ index, ...question }, report)));
}

/** One table, or with no `index` the whole solve with its explanations. */
export async function stepsText(
  { index, markup, ...question }: TraceQuestion & { index?: number; markup: "latex" | "markdown" },
  report: Report,
): Promise<string> {
  const { steps, sheets } = await solved(question, report);
  if (cellsIn(index === undefined ? sheets : [sheets[index]]) > MAX_COPIED_CELLS) {
    throw new RangeError(`That is too much to copy. ${USE_COMMAND}`);
  }
  if (index === undefined) return formatSteps(steps, { format: markup });
  return formatBlocks([sheetTable(sheets[index])], { format: markup, standalone: false });
}

function cellsIn(sheets: Sheet[]): number {
  const { rows, columns } = sheets[0].step;
  return rows.length * columns.length * sheets.length;
}
