import {
  type Cell,
  type CellFault,
  type HandSolve,
  type HandTurn,
  OptionError,
  type Result,
} from "@pivotkit/core";
import { solveByHand } from "@pivotkit/modeling";
import type { Span } from "@pivotkit/report";
import { faultSentences, type Sheet, turnSentences } from "@pivotkit/report/internal";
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
  spansIn,
  tablesOf,
} from "./frame.ts";
import { pricesNote } from "./prices.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

/** Where a solve by hand stands. */
export interface HandPosition {
  /** The choices that led here. */
  choices: Cell[];
  /** Which of the solve's tables this is, and which point of the drawing's path. */
  index: number;
  position: number;
  frame: Frame;
  /** What the latest choice did, with any step that followed without a choice. */
  done: Commentary[];
  /** For an exercise: the table that the latest choice was made in, and the one that it gave. */
  latest?: { before: Frame; marks: Marks; after: Frame };
  drawing?: Drawing;
  /** The cells that may be chosen; at an optimum, those that lead to another. */
  legal: Cell[];
  faults: HandTurn["faults"];
  /** The sentence for each of the `faults`. */
  reasons: Partial<Record<CellFault, Span[]>>;
  turn?: { stage: HandTurn["stage"]; task: Span[]; hint: Cell; hintMarks: Marks };
  ending?: { status: Result["status"]; explanation: Span[]; prices: Span[]; marks: Marks };
}

type Replay = (choices: Cell[]) => Promise<HandSolve>;

export async function byHand(
  { choices: given, exercise, ...question }: Question & { choices: Cell[]; exercise?: boolean },
  report: Report,
): Promise<HandPosition> {
  const problem = problemOf(question);
  const after: Replay = async (cells) => solveByHand(problem, cells, await optionsOf(question));
  const [choices, { steps, turn, result, onward }] = await replayed(after, given);
  const sheets = sheetsIn(steps);
  const sheet = sheets[sheets.length - 1];
  const from = choices.length === 0 ? 0 : sheetsIn((await after(choices.slice(0, -1))).steps).length - 1;
  const { legal = [], faults = [] } = turn ?? onward ?? {};
  const kinds = new Set(faults.flat().filter((fault) => fault !== null));
  const tables = tablesOf(steps);
  const status = turn?.stage === "optimisation" ? "optimal" : result?.status;
  const phase2Pivots = tables.filter((step) => step.kind === "pivot" && step.reason.stage === "optimisation");
  const feasibleFrom = firstFeasible(tables.length, phase2Pivots.length, status);
  const position = {
    choices,
    index: sheets.length - 1,
    position: sheet.position,
    frame: frameOf(sheet),
    done: doneIn(sheets.slice(from)),
    ...(exercise
      ? { latest: choices.length > 0 ? latestOf(sheets.slice(from)) : undefined }
      : { drawing: drawingOf(problem, tables, feasibleFrom, result) }),
    legal,
    faults,
    reasons: Object.fromEntries([...kinds].map((fault) => [fault, spansIn(faultSentences(sheet, fault))])),
  };
  if (result) {
    const { explanation } = commentaryOf(sheet);
    const prices = exercise ? [] : await pricesNote(question, sheet, result, report);
    return {
      ...position,
      ending: { status: result.status, explanation, prices, marks: marksOf(sheet.next) },
    };
  }
  const { stage, hint } = turn;
  const hintMarks = { ...marksOf((await after([...choices, hint])).steps[steps.length]), chosen: hint };
  return { ...position, turn: { stage, task: spansIn(turnSentences(sheet, turn)), hint, hintMarks } };
}

/** Stored choices may not be legal, if they came in a link or were made under a rule that no longer runs. */
async function replayed(after: Replay, choices: Cell[]): Promise<[Cell[], HandSolve]> {
  try {
    return [choices, await after(choices)];
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    return [[], await after([])];
  }
}

/** The last of the sheets is the one on show, so only its introduction belongs to the past. */
function doneIn(sheets: Sheet[]): Commentary[] {
  return sheets.map((sheet, k) =>
    commentaryOf(k < sheets.length - 1 ? sheet : { ...sheet, next: undefined }),
  );
}

function latestOf([before, after]: Sheet[]): HandPosition["latest"] {
  return after && { before: frameOf(before), marks: marksOf(before.next), after: frameOf(after) };
}
