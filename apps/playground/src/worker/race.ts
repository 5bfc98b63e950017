import { type Result, type Stats, type Step, toRational } from "@pivotkit/core";
import { solve } from "pivotkit";
import type { Strategy } from "../keep/work.ts";
import { failureOf } from "./failure.ts";
import { firstFeasible, tablesOf } from "./frame.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

/** What leads from one table to the next. */
export type Move = { entering: string; leaving?: string } | { action: string };

/** How one strategy did. */
export type Lap =
  | { fault: string }
  | {
      status: Result["status"];
      stats: Stats;
      /** Empty if the model is too large for its steps to be kept. */
      moves: Move[];
      /** The objective after each number of pivots. */
      progress: { pivots: number; objective: number; feasible: boolean }[];
    };

export interface RaceQuestion extends Question {
  rivals: Strategy[];
  /** Whether to run on the tableau and keep the paths. */
  traced: boolean;
}

/** A rule that wanders must not keep the others from being shown. */
const MAX_TRACED_PIVOTS = 10_000;

export async function race({ rivals, traced, ...question }: RaceQuestion, report: Report): Promise<Lap[]> {
  const laps: Lap[] = [];
  for (const strategy of [question.strategy, ...rivals]) {
    try {
      laps.push(await lapOf({ ...question, strategy }, traced, report));
    } catch (error) {
      laps.push({ fault: failureOf(error).message });
    }
  }
  return laps;
}

async function lapOf(question: Question, traced: boolean, report: Report): Promise<Lap> {
  if (question.strategy.ownRule && question.ruleCode === undefined)
    return { fault: "The rule has not been run." };
  const [problem, options] = [problemOf(question), await optionsOf(question, report)];
  if (!traced) {
    const { status, stats } = solve(problem, options);
    return { status, stats, moves: [], progress: [] };
  }
  const { status, stats, steps } = solve(problem, { ...options, steps: true, maxPivots: MAX_TRACED_PIVOTS });
  const tables = tablesOf(steps);
  const feasibleFrom = firstFeasible(tables.length, stats.pivots.phase2, status) ?? Infinity;
  const lap: Lap = { status, stats, moves: [], progress: [] };
  let pivots = 0;
  tables.forEach((step, index) => {
    if (index > 0) lap.moves.push(moveOf(step));
    if (step.kind === "pivot") pivots++;
    lap.progress[pivots] = {
      pivots,
      objective: toRational(step.objective).valueOf(),
      feasible: index >= feasibleFrom,
    };
  });
  return lap;
}

function moveOf(step: Step): Move {
  switch (step.kind) {
    case "pivot":
      return { entering: step.reason.entering, leaving: step.reason.leaving };
    case "principal-row":
      return { action: `principal row ${step.reason.row}` };
    case "drop-row":
      return { action: `drop row ${step.reason.row}` };
    default:
      return { action: step.kind.replaceAll("-", " ") };
  }
}
