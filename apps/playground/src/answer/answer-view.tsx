import { counted } from "@pivotkit/core/internal";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { answerLane } from "../jobs/lanes.ts";
import { NumberChoice } from "../parts/choice.tsx";
import { JobView } from "../parts/job-view.tsx";
import { describeRun, totalPivots } from "../parts/wording.ts";
import { analysis, analysisOfAnswer, answer } from "../state/answer.ts";
import { changeSettings, moveTo } from "../state/draft.ts";
import { copyOutcome, download } from "../state/export.ts";
import { reportProblem } from "../state/notice.ts";
import type { Analysis, Answer } from "../worker/answer.ts";
import type { Question } from "../worker/question.ts";
import { AnswerPicture } from "./answer-picture.tsx";
import { Cycle, Ray } from "./endless.tsx";
import { Infeasibility } from "./infeasibility.tsx";
import { FeasiblePoint, Optimum } from "./optimum.tsx";
import { PlanTables } from "./plan-tables.tsx";
import { Verdict } from "./verdict.tsx";

export function AnswerView(): VNode {
  const analysed = analysisOfAnswer.value;
  return (
    <JobView job={answer} doing="Solving">
      {(output, question) => <Report answer={output} question={question} analysis={analysed} />}
    </JobView>
  );
}

interface ReportProps {
  answer: Answer;
  analysis: Analysis | undefined;
  question: Question;
}

/** A new answer waits a moment for its analysis, or the tables would lose and regain columns at each edit. */
function Report(latest: ReportProps): VNode {
  const shown = useRef(latest);
  if (analysis.state.value.status !== "running") shown.current = latest;
  const { answer, question } = shown.current;
  return (
    <>
      <div class="verdict">
        <Verdict {...answer} />
        <NumberChoice />
      </div>
      {answer.drawing && <AnswerPicture drawing={answer.drawing} />}
      <PlanTables tables={answer.plan.tables} />
      <Details {...shown.current} />
      <RunSummary {...answer} question={question} />
    </>
  );
}

function Details({
  answer: { result, objective, variables, constraints, plan },
  analysis,
}: ReportProps): VNode | null {
  switch (result.status) {
    case "optimal":
      if (!objective || result.stats.search)
        return <FeasiblePoint values={result.values} variables={plan.others} />;
      return (
        <Optimum
          result={result}
          sensitivity={analysis?.sensitivity}
          variables={variables}
          constraints={constraints}
        />
      );
    case "infeasible":
      return (
        <Infeasibility
          conflict={analysis?.conflict}
          certificate={result.certificate}
          constraints={constraints}
        />
      );
    case "unbounded":
      return <Ray {...result.certificate} variables={variables} />;
    case "cycled":
      return <Cycle cycle={result.cycle} />;
    case "limit":
      return result.best ? <FeasiblePoint values={result.best.values} variables={plan.others} /> : null;
  }
}

function RunSummary({ result, json, question }: Answer & { question: Question }): VNode {
  const { engine, start, rules, pivots, search } = result.stats;
  const hasValues = result.status === "optimal" || (result.status === "limit" && result.best !== undefined);
  const downloadAs = async (kind: "json" | "csv" | "xlsx"): Promise<void> => {
    const whole = json === undefined ? await answerLane.ask("resultJson", question) : { output: json };
    const file =
      "failure" in whole || kind === "json"
        ? whole
        : await answerLane.ask("spreadsheet", { json: whole.output, kind });
    if ("failure" in file) reportProblem(file.failure.message);
    else download(`result.${kind}`, file.output);
  };
  const copyLatex = (): Promise<void> => {
    const input = { ...question, json, isAnalysed: analysisOfAnswer.value !== undefined };
    return copyOutcome(answerLane.ask("latexOfAnswer", input), "Copied the answer as a LaTeX document.");
  };
  return (
    <footer class="run-summary">
      {result.relaxed && <p>This is the relaxation: integer variables may be fractional.</p>}
      {result.warnings.map((warning) => (
        <p>{warning}</p>
      ))}
      {search ? (
        <p>
          {counted(search.nodes, "node")} and {counted(search.cuts, "cut")} by branch-and-cut, with{" "}
          {rules.join(", ")}.
        </p>
      ) : (
        <p>
          {counted(totalPivots(pivots), "pivot")} on the {engine} engine, with {describeRun(start, rules)}.
        </p>
      )}
      <div class="row not-embedded">
        {engine === "tableau" && (
          <button onClick={() => moveTo({ view: "steps", table: 0 })}>Watch the steps</button>
        )}
        {json !== undefined && <button onClick={() => answer.run()}>Run again</button>}
        {(search || result.relaxed) && (
          <button onClick={() => changeSettings({ relax: !result.relaxed })}>
            {result.relaxed ? "Keep the integers whole" : "Solve the relaxation"}
          </button>
        )}
        <button onClick={copyLatex}>Copy as LaTeX</button>
        <button onClick={() => downloadAs("json")}>Download as JSON</button>
        {hasValues && <button onClick={() => downloadAs("csv")}>Download as CSV</button>}
        {hasValues && <button onClick={() => downloadAs("xlsx")}>Download for Excel</button>}
      </div>
    </footer>
  );
}
