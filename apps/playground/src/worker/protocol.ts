// What the page and its workers say to each other. Types only, so the page loads none of the solver.
import type { Progress } from "@pivotkit/core";
import type * as firstTasks from "./first-tasks.ts";
import type * as viewTasks from "./view-tasks.ts";

/** Everything that the page can ask of a worker. */
export type Tasks = typeof firstTasks & typeof viewTasks;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

/** Tells the page how a task is getting on. */
export type Report = (progress: Progress) => void;

/** Hands the page the output to show if the task is stopped before its end. */
export type Offer<Output> = (output: Output) => void;

export interface Request {
  name: TaskName;
  input: object;
}

/** Why a task has no output. */
export interface Failure {
  kind: "rule" | "other";
  message: string;
  /** The line of the reader's rule that is at fault, if one is. */
  line?: number;
}

export type Outcome<Output> = { output: Output } | { failure: Failure };

export type Reply = Outcome<unknown> | { progress: Progress } | { offer: unknown } | { logged: string[] };
