import "../styles/steps.css";
import "../styles/print.css";
import { counted } from "@pivotkit/core/internal";
import { Copy, Printer } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { viewLane } from "../jobs/lanes.ts";
import { Choice, NumberChoice } from "../parts/choice.tsx";
import { JobView } from "../parts/job-view.tsx";
import { Sentences } from "../parts/maths.tsx";
import { describeRun, STATUS_NAMES } from "../parts/wording.ts";
import { moveTo, view, work } from "../state/draft.ts";
import { copy } from "../state/export.ts";
import { reportProblem } from "../state/notice.ts";
import type { ExplainedFrame, Trace, TraceQuestion } from "../worker/trace.ts";
import { Aside, Introduction, RowOperations } from "./commentary.tsx";
import { ExerciseLink } from "./exercise-link.tsx";
import { LaidOut } from "./laid-out.tsx";
import { LayoutAndMethod } from "./method.tsx";
import { Player } from "./player.tsx";
import { allFrames, frame, showsAll, tableIndex, trace, workOutMore } from "./trace.ts";

interface StepsProps {
  /** Shown beside each table, for a point of the path. */
  picture?: (trace: Trace, position: number, table: number) => ComponentChildren;
  settings?: ComponentChildren;
  /** Shown above the tables. */
  lead?: (trace: Trace) => ComponentChildren;
}

interface Solve {
  solve: Trace;
  question: TraceQuestion;
}

/** The solve, a table at a time or all at once. */
export function StepsView({ picture, settings, lead }: StepsProps): VNode {
  return (
    <>
      <div class="row spread toolbar">
        <LayoutAndMethod>{settings}</LayoutAndMethod>
        {view.value === "steps" && <Extent />}
      </div>
      <JobView job={trace} doing="Working out the steps">
        {(solve, question) => (
          <>
            {lead?.(solve)}
            {showsAll.value ? (
              <AllTables solve={solve} question={question} />
            ) : (
              <OneTable solve={solve} question={question} picture={picture} />
            )}
            <Footer solve={solve} question={question} />
          </>
        )}
      </JobView>
    </>
  );
}

function Extent(): VNode {
  return (
    <div class="row">
      {showsAll.value && (
        <button onClick={() => print()}>
          <Printer /> Print
        </button>
      )}
      <Choice
        label="Show"
        options={["One table", "All tables"]}
        value={showsAll.value}
        onChange={(all) => moveTo({ all })}
      />
    </div>
  );
}

function OneTable({ solve, question, picture }: Solve & StepsProps): VNode {
  const pathLength = solve.drawing?.path.length ?? 1;
  return (
    <>
      <Player tables={solve.tables} cut={solve.cut} />
      <JobView job={frame} doing="Working out the table">
        {(shown) => (
          <div class={picture ? "stage with-picture" : "stage"}>
            {picture?.(solve, Math.min(shown.position, pathLength - 1), shown.index)}
            <LaidOut frame={shown.frame} marks={shown.marks} />
            <div class="explanation" role="status">
              <Introduction {...shown} />
              <Explanation shown={shown} solve={solve} question={question} />
            </div>
          </div>
        )}
      </JobView>
    </>
  );
}

function AllTables({ solve, question }: Solve): VNode {
  return (
    <JobView job={allFrames} doing="Working out the tables">
      {(frames) => (
        <>
          <div class="printed-model">
            <h2>{work.value.title}</h2>
            <pre>{question.model}</pre>
          </div>
          {frames.map((shown) => (
            <section class="stage sheet" style={{ "--columns": shown.frame.columns.length }}>
              {shown.introduction.length > 0 && (
                <div class="explanation">
                  <Introduction {...shown} />
                </div>
              )}
              <LaidOut frame={shown.frame} marks={shown.marks} />
              <div class="explanation">
                <Explanation shown={shown} solve={solve} question={question} />
              </div>
            </section>
          ))}
        </>
      )}
    </JobView>
  );
}

function Explanation({ shown, solve, question }: Solve & { shown: ExplainedFrame }): VNode {
  const isLast = shown.index === solve.tables - 1;
  return (
    <>
      <p>
        {isLast && !solve.search && <span class={`badge ${solve.status}`}>{STATUS_NAMES[solve.status]}</span>}{" "}
        <Sentences spans={shown.explanation} />
        {isLast &&
          solve.cut &&
          `Only the first ${counted(question.maxPivots, "pivot")} have been worked out.`}
      </p>
      <RowOperations operations={shown.operations} />
      <Aside spans={shown.prices} />
      {isLast && solve.cut && <button onClick={workOutMore}>Work out more</button>}
    </>
  );
}

function Footer({ solve, question }: Solve): VNode {
  const copyAs = async (markup: "latex" | "markdown", name: string): Promise<void> => {
    const index = showsAll.value ? undefined : tableIndex.value;
    const outcome = await viewLane.ask("stepsText", { ...question, markup, index });
    if ("failure" in outcome) reportProblem(outcome.failure.message);
    else
      await copy(
        outcome.output,
        `Copied ${index === undefined ? "all the steps" : "this table"} as ${name}.`,
      );
  };
  return (
    <footer class="run-summary">
      <div class="row spread">
        <NumberChoice />
        <div class="row">
          <button aria-label="Copy as LaTeX" onClick={() => copyAs("latex", "LaTeX")}>
            <Copy /> LaTeX
          </button>
          <button aria-label="Copy as Markdown" onClick={() => copyAs("markdown", "Markdown")}>
            <Copy /> Markdown
          </button>
          {!solve.search && <ExerciseLink />}
        </div>
      </div>
      <p>
        With {describeRun(solve.start, solve.rules)}.{" "}
        <button class="link" onClick={() => moveTo({ view: "rules" })}>
          Change
        </button>
      </p>
    </footer>
  );
}
