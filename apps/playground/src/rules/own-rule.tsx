import { counted } from "@pivotkit/core/internal";
import { Play } from "lucide-preact";
import type { VNode } from "preact";
import { answerLane } from "../jobs/lanes.ts";
import { JobView } from "../parts/job-view.tsx";
import { Num } from "../parts/maths.tsx";
import { STATUS_NAMES, totalPivots } from "../parts/wording.ts";
import { answer } from "../state/answer.ts";
import { approvedCode, approveRule, discardRule, draft, editRule, work } from "../state/draft.ts";
import { RuleEditor } from "./rule-editor.tsx";
import starterRule from "./starter-rule.js?raw";

/** No code at all stands for the starter rule, so an editor that has been emptied keeps a line end. */
const EMPTIED = "\n";

export function OwnRule(): VNode {
  const { ruleFromLink } = draft.value;
  const code = work.value.ruleCode || starterRule;
  const isRunning = work.value.strategy.ownRule && approvedCode.value !== undefined;
  const run = (): void => {
    const isAgain = isRunning && approvedCode.value === code;
    approveRule(code);
    if (isAgain && answer.state.value.status === "cancelled") answer.run();
  };
  return (
    <section class="part">
      <h2>{ruleFromLink ? "The rule in this link" : "My rule"}</h2>
      {ruleFromLink && (
        <p class="callout warning" role="alert">
          <span>
            <strong>Someone else wrote this code, and it has not run.</strong> Read it first. It would run in
            your browser, where it can see this model and use your processor.
          </span>
        </p>
      )}
      <RuleEditor
        code={code}
        failure={isRunning && approvedCode.value === code ? answer.state.value.failure : undefined}
        onEdit={(text) => editRule(text || EMPTIED)}
      />
      <div class="row">
        <button class="primary" onClick={run}>
          <Play /> {ruleFromLink ? "I have read it: run it" : "Run my rule"}
        </button>
        {ruleFromLink && <button onClick={discardRule}>Discard it</button>}
        {isRunning && approvedCode.value !== code && <span class="muted">Changed since it last ran.</span>}
      </div>
      {isRunning && <Outcome />}
      {isRunning && <Console />}
      <ViewReference />
    </section>
  );
}

function Outcome(): VNode {
  return (
    <JobView job={answer} doing="Running the rule">
      {({ result }, { ruleCode }) =>
        ruleCode !== undefined && (
          <p class="rule-outcome" role="status">
            <span class={`badge ${result.status}`}>{STATUS_NAMES[result.status]}</span>{" "}
            {result.status === "optimal" && [<Num value={result.objective} />, " "]}
            after {counted(totalPivots(result.stats.pivots), "pivot")}, with {result.stats.rules.join(", ")}.
          </p>
        )
      }
    </JobView>
  );
}

function Console(): VNode | null {
  const lines = answerLane.logged.value;
  if (lines.length === 0) return null;
  return (
    <pre class="rule-console" role="group" aria-label="Console" tabIndex={0}>
      {lines.join("\n")}
    </pre>
  );
}

const VIEW_MEMBERS = {
  "price(column)": "the change in the objective per unit of a column; negative improves",
  "value(row)": "the right-hand side b of a row",
  "column(column), row(row)": "the entries, indexed from 1",
  "reducedCost(column)": "the change in the model’s own objective per unit of a column, in either phase",
  "stepLength(column)": "how far a column can rise before a row stops it",
  "basicColumn(row), columnName(column)": "the basis and its names",
  "comparePrices(a, b), compareValues(a, b)": "exact comparisons",
  "phase, stalledPivots, enteringColumn": "where the solve is",
  "random()": "the next number in [0, 1) from the seed",
};

function ViewReference(): VNode {
  return (
    <details>
      <summary>What a rule can ask the view</summary>
      <dl>
        {Object.entries(VIEW_MEMBERS).map(([members, meaning]) => [
          <dt>
            <code>{members}</code>
          </dt>,
          <dd>{meaning}</dd>,
        ])}
      </dl>
      <p>
        Saved as a file, the same code runs on the command line:{" "}
        <code>pivotkit solve model.lp --rule ./my-rule.mjs</code>
      </p>
    </details>
  );
}
