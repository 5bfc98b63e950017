import type { Progress } from "@pivotkit/core";
import { counted } from "@pivotkit/core/internal";
import { formatSearch } from "@pivotkit/report/internal";
import type { ComponentChildren, VNode } from "preact";
import type { Job } from "../jobs/job.ts";
import { moveTo, view } from "../state/draft.ts";
import type { Failure, TaskInput, TaskName, TaskOutput } from "../worker/protocol.ts";
import { Placeholder } from "./placeholder.tsx";
import { totalPivots } from "./wording.ts";

const STAGES: Readonly<Record<Progress["stage"], string>> = {
  presolve: "Simplifying the model",
  elimination: "Finding a first basis",
  phase1: "First phase",
  phase2: "Second phase",
  lift: "Working out the exact answer",
  verify: "Checking the proof",
  analysis: "Analysing the answer",
};

interface JobViewProps<Name extends TaskName> {
  job: Job<Name>;
  /** What the job is doing, such as `Solving`. */
  doing: string;
  children: (output: TaskOutput<Name>, input: TaskInput<Name>) => ComponentChildren;
}

/** A job's output; or its progress, with a way to cancel it; or why there is none. */
export function JobView<Name extends TaskName>({ job, doing, children }: JobViewProps<Name>): VNode | null {
  const { status, result, progress, offer, failure } = job.state.value;
  if (failure) return <Failed {...failure} />;
  if (status === "slow") {
    return (
      <Placeholder title={`${doing}…`}>
        <div class="progress" role="progressbar" aria-label={doing} />
        <p aria-live="off">{progress ? describe(progress) : "Starting"}</p>
        <button onClick={() => job.cancel()}>{offer ? "Stop, and keep the best point" : "Cancel"}</button>
      </Placeholder>
    );
  }
  if (status === "cancelled") {
    return (
      <Placeholder title="Cancelled">
        <button onClick={() => job.run()}>Run again</button>
      </Placeholder>
    );
  }
  return result && status !== "idle" ? <>{children(result.output, result.input)}</> : null;
}

function describe({ stage, pivots, elapsedMs, search }: Progress): string {
  const parts =
    search && stage !== "verify"
      ? [formatSearch(search)]
      : [STAGES[stage], counted(totalPivots(pivots), "pivot")];
  return [...parts, `${(elapsedMs / 1000).toFixed(1)} s`].join(" · ");
}

function Failed({ kind, message, line }: Failure): VNode {
  return (
    <Placeholder title={kind === "rule" ? "The rule failed" : "This cannot be shown"}>
      <p>
        {line !== undefined && <strong>Line {line}: </strong>}
        {message}
      </p>
      {kind === "rule" && view.value !== "rules" && (
        <button onClick={() => moveTo({ view: "rules" })}>Edit the rule</button>
      )}
    </Placeholder>
  );
}
