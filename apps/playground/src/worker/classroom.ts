// An integer model by one of the classroom's methods, for the views that show its tables.
import type { EngineOptions, Problem, Subproblem } from "@pivotkit/core";
import { type Choice, solveInClassroom } from "@pivotkit/integer/internal";
import { tableauSetup } from "@pivotkit/modeling/internal";
import type { Span } from "@pivotkit/report";
import { addedRow, inTreeOrder, type Sheet, subproblemName, summaryOf } from "@pivotkit/report/internal";
import { sheetsIn, spansIn } from "./frame.ts";
import type { Solved } from "./trace.ts";

export interface MethodQuestion {
  method: Subproblem["method"];
  /** If the reader chooses each branch or cut: those so far. */
  choices?: Choice[];
}

export interface ShownSubproblem extends Subproblem {
  name: string;
  /** Its branch or cut. */
  added: Span[];
  summary: Span[];
  /** Its first and last table. */
  tables: [number, number];
}

export interface Search {
  /** By number. */
  subproblems: ShownSubproblem[];
  /** Each subproblem before its children, with its depth. */
  outline: { number: number; depth: number }[];
  /** By hand: the choices that could be made, and those that can be made next. */
  made: Choice[];
  open: Choice[];
  /** Why the method stopped early, if it did. */
  message?: string;
}

export function solveByMethod(
  problem: Problem,
  options: EngineOptions,
  { method, choices }: MethodQuestion,
): Solved {
  const made: Choice[] = [];
  let open: Choice[] = [];
  // A choice that is no longer open, as after a change of layout, ends the replay.
  const byHand = (offered: Choice[]): Choice | undefined => {
    const { subproblem, name } = choices?.[made.length] ?? {};
    const choice = offered.find((each) => each.subproblem === subproblem && each.name === name);
    if (choice) made.push(choice);
    else open = offered;
    return choice;
  };
  const result = solveInClassroom(
    problem,
    ...tableauSetup({ ...options, method, byHand: choices && byHand }),
  );
  const message = result.status === "limit" ? result.message : undefined;
  const { steps = [] } = result;
  const sheets = sheetsIn(steps);
  return { result, steps, sheets, search: { ...subproblemsOf(sheets), made, open, message } };
}

function subproblemsOf(sheets: Sheet[]): Pick<Search, "subproblems" | "outline"> {
  const tables = new Map<Subproblem, [number, number]>();
  sheets.forEach(({ subproblem }, index) => {
    if (subproblem) tables.set(subproblem, [tables.get(subproblem)?.[0] ?? index, index]);
  });
  const all = [...tables.keys()];
  return {
    subproblems: [...tables].map(([subproblem, range]) => ({
      ...subproblem,
      name: subproblemName(subproblem),
      added: spansIn(addedRow(subproblem) ?? ""),
      summary: spansIn(summaryOf(subproblem, all)),
      tables: range,
    })),
    outline: inTreeOrder(all).map(({ subproblem: { number }, depth }) => ({ number, depth })),
  };
}
