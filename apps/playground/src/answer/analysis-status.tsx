import type { VNode } from "preact";
import { JobView } from "../parts/job-view.tsx";
import { analysis, answer, askForAnalysis } from "../state/answer.ts";

/** Offers the analysis of a large model, and shows how it is getting on. */
export function AnalysisStatus({ offer }: { offer: string }): VNode {
  if (analysis.state.value.status === "idle" && answer.output) {
    return (
      <div class="row">
        <button onClick={askForAnalysis}>{offer}</button>
      </div>
    );
  }
  return (
    <JobView job={analysis} doing="Analysing">
      {({ warnings }) => warnings.map((warning) => <p class="remarks">{warning}</p>)}
    </JobView>
  );
}
