import { type Result, type Stats, toRational } from "@pivotkit/core";
import { solveByTableau } from "@pivotkit/modeling";
import type { Strategy } from "../keep/work.ts";
import { failureOf } from "./failure.ts";
import { firstFeasible, tablesOf } from "./frame.ts";
import type { Report } from "./protocol.ts";
import { optionsOf, type Question } from "./question.ts";
import { problemOf } from "./reading.ts";

/** One pivot of a path. */
export interface Move {
  entering: string;
  leaving?: string;
  /** The pivot's row, by the name that it began with. */
  row: string;
  /** The table in which the pivot is chosen, counted from 0. */
  table: number;
}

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
      laps.push(await lapOf({ ...question, strategy, layout: "paper" }, traced, report));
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
    const { solve } = await import("pivotkit");
    // Left alone, the sparse engine would give some strategies presolve and a start of its own.
    const equalTerms = { presolve: false, start: options.start ?? "principal-row" };
    const { status, stats } = solve(problem, { ...options, ...equalTerms });
    return { status, stats, moves: [], progress: [] };
  }
  const tracing = { steps: true, maxPivots: MAX_TRACED_PIVOTS };
  const { status, stats, steps = [] } = solveByTableau(problem, { ...options, ...tracing });
  const tables = tablesOf(steps);
  const feasibleFrom = firstFeasible(tables.length, stats.pivots.phase2, status) ?? Infinity;
  const lap: Lap = { status, stats, moves: [], progress: [] };
  tables.forEach((step, index) => {
    if (step.kind === "pivot") {
      const { entering, leaving } = step.reason;
      lap.moves.push({ entering, leaving, row: step.rows[step.row], table: index - 1 });
    }
    const pivots = lap.moves.length;
    lap.progress[pivots] = {
      pivots,
      objective: toRational(step.objective).valueOf(),
      feasible: index >= feasibleFrom,
    };
  });
  return lap;
}
