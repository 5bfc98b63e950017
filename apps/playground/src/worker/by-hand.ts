import type { Cell, CellFault, HandTurn, Result, Step } from "@pivotkit/core";
import { solveByHand } from "@pivotkit/modeling";
import { explainFault, explainStepInSpans, explainTurn, type Span } from "@pivotkit/report";
import { type Drawing, drawingOf } from "./drawing.ts";
import { firstFeasible, type Frame, frameOf, type Marks, marksOf, tablesOf } from "./frame.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

/** Where a solve by hand stands. */
export interface HandPosition {
  index: number;
  frame: Frame;
  /** What the latest choice did, with any step that followed without a choice. */
  done: Span[][];
  drawing?: Drawing;
  turn?: OpenTurn;
  ending?: { status: Result["status"]; explanation: Span[]; marks: Marks };
}

export interface OpenTurn extends HandTurn {
  task: string;
  /** The sentence for each of the `faults`. */
  reasons: Partial<Record<CellFault, string>>;
  /** The marks that the hinted choice would get. */
  hintMarks: Marks;
}

export async function byHand({
  choices,
  ...question
}: Question & { choices: Cell[] }): Promise<HandPosition> {
  const problem = problemOf(question);
  const after = async (cells: Cell[]): Promise<ReturnType<typeof solveByHand>> =>
    solveByHand(problem, cells, await optionsOf(question));
  const { steps, turn, result } = await after(choices);
  const tables = tablesOf(steps);
  const index = tables.length - 1;
  const known = choices.length === 0 ? 0 : (await after(choices.slice(0, -1))).steps.length;
  const status = turn?.stage === "optimisation" ? "optimal" : result?.status;
  const feasibleFrom = firstFeasible(tables.length, tables.filter(isSecondPhase).length, status);
  const position = {
    index,
    frame: frameOf(problem, steps, index),
    done: tables.slice(known).map(explainStepInSpans),
    drawing: drawingOf(problem, tables, feasibleFrom, result),
  };
  if (result) {
    const last = steps[steps.length - 1];
    return {
      ...position,
      ending: { status: result.status, explanation: explainStepInSpans(last), marks: marksOf(last) },
    };
  }
  const hinted = (await after([...choices, turn.hint])).steps[steps.length];
  const faults = new Set(turn.faults.flat().filter((fault) => fault !== null));
  const reasons = Object.fromEntries([...faults].map((fault) => [fault, explainFault(fault)]));
  const hintMarks = { ...marksOf(hinted), chosen: turn.hint };
  return { ...position, turn: { ...turn, task: explainTurn(turn), reasons, hintMarks } };
}

function isSecondPhase(step: Step): boolean {
  return step.kind === "pivot" && step.reason.stage === "optimisation";
}
