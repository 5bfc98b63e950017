import { counted } from "@pivotkit/core/internal";
import type { Signal } from "@preact/signals";
import { clsx } from "clsx";
import { PanelLeftClose, PanelLeftOpen } from "lucide-preact";
import type { FunctionComponent, VNode } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { AnswerView } from "../answer/answer-view.tsx";
import { RelaxationNote } from "../integers/relaxation-note.tsx";
import { isBusy } from "../jobs/pending.ts";
import { type View, VIEWS } from "../keep/work.ts";
import { JobView } from "../parts/job-view.tsx";
import { lazy } from "../parts/lazy.tsx";
import { Placeholder } from "../parts/placeholder.tsx";
import { changeSettings, draft, moveTo, settledModel, view, work } from "../state/draft.ts";
import { isEmbedded } from "../state/embedded.ts";
import {
  hasErrors,
  isBlank,
  isSearching,
  question,
  reading,
  readModel,
  wholeQuestion,
} from "../state/question.ts";
import { focusView } from "./focus.ts";

const TABS: Readonly<Record<View, { label: string; Content: FunctionComponent }>> = {
  answer: { label: "Answer", Content: AnswerView },
  expanded: {
    label: "Expanded",
    Content: lazy(async () => (await import("../forms/expanded-view.tsx")).ExpandedView),
  },
  steps: { label: "Steps", Content: lazy(async () => (await import("../steps/steps-view.tsx")).StepsView) },
  hand: { label: "By hand", Content: lazy(async () => (await import("../steps/hand-view.tsx")).HandView) },
  geometry: {
    label: "Geometry",
    Content: lazy(async () => (await import("../steps/geometry-view.tsx")).GeometryView),
  },
  rules: { label: "Rules", Content: lazy(async () => (await import("../rules/rules-view.tsx")).RulesView) },
  forms: { label: "Forms", Content: lazy(async () => (await import("../forms/forms-view.tsx")).FormsView) },
};

/** Stands in for these views while a model's integers are kept whole. */
const IntegerView = lazy(async () => (await import("../integers/integer-view.tsx")).IntegerView);
const INTEGER_VIEWS: readonly View[] = ["steps", "hand", "geometry"];

/** The tabs are plain buttons, so that the arrow keys stay free to step through a solve. */
export function ViewPane({ editorHidden }: { editorHidden: Signal<boolean> }): VNode {
  const { label } = TABS[view.value];
  const toggleLabel = editorHidden.value ? "Show the model" : "Hide the model";
  return (
    <section class="view-pane" aria-label={label}>
      <div class="pane-bar">
        <nav aria-label="Views">
          {VIEWS.filter(isOffered).map((name) => (
            <button aria-current={name === view.value} onClick={(event) => openTab(name, event)}>
              {work.value.exercise ? "Exercise" : TABS[name].label}
            </button>
          ))}
        </nav>
        <button
          class="quiet editor-toggle"
          title={toggleLabel}
          aria-label={toggleLabel}
          onClick={() => (editorHidden.value = !editorHidden.value)}
        >
          {editorHidden.value ? <PanelLeftOpen /> : <PanelLeftClose />}
        </button>
      </div>
      <OpenView />
    </section>
  );
}

/** The view that the reader is on, without the tabs. */
export function OpenView(): VNode {
  const { Content } = TABS[view.value];
  const asked = view.value === "answer" || view.value === "expanded" ? wholeQuestion.value : question.value;
  const isShown = asked !== undefined || view.value === "rules";
  const isStale = hasErrors.value && asked !== undefined;
  return (
    <>
      <div class="stale-note" role="status">
        {isStale && <span>The model has errors. This is its last version without any.</span>}
      </div>
      <div
        key={view.value}
        class={clsx("view", { stale: isStale })}
        aria-busy={isBusy.value || settledModel.value !== work.value.model}
      >
        <UnreadRule />
        <RelaxationNote />
        <Guarded>
          {isShown ? (
            <Content />
          ) : isSearching.value && INTEGER_VIEWS.includes(view.value) ? (
            <IntegerView />
          ) : (
            <NoQuestion />
          )}
        </Guarded>
      </div>
    </>
  );
}

/** From the keyboard the focus goes into the view, or the other tabs would lie between. */
function openTab(name: View, { detail: clicks }: MouseEvent): void {
  if (clicks === 0) focusView();
  moveTo({ view: name });
}

/** A model that is written out in full has no expansion to show, and the other views would give an exercise away. */
function isOffered(name: View): boolean {
  if (work.value.exercise) return name === "hand";
  return name !== "expanded" || view.value === name || Boolean(readModel.value?.size.isExpanded);
}

/** A view that cannot draw one model must not take the editor down with it. */
function Guarded({ children }: { children: VNode }): VNode {
  const [error, retry] = useErrorBoundary();
  useEffect(() => {
    if (error) retry();
  }, [wholeQuestion.value]);
  if (!error) return children;
  return (
    <Placeholder title="This view failed on this model">
      <p>{String(error)}</p>
    </Placeholder>
  );
}

function UnreadRule(): VNode | null {
  if (!draft.value.ruleFromLink || view.value === "rules") return null;
  return (
    <div class="callout warning" role="alert">
      <p>
        <strong>This link came with a rule written in JavaScript.</strong> It has not run, and will not until
        you agree. What you see uses the built-in rules.
      </p>
      <button onClick={() => moveTo({ view: "rules" })}>Read the code</button>
    </div>
  );
}

function NoQuestion(): VNode {
  if (isBlank.value) {
    return (
      <Placeholder title="Type a model">
        <p>
          Write an objective and then one constraint to a line, as you would on paper. Variables are at least
          0 unless you say otherwise. You can also drop a file here.
        </p>
      </Placeholder>
    );
  }
  if (isSearching.value) {
    return (
      <Placeholder
        title={`This model has ${counted(readModel.value?.size.integers ?? 0, "integer variable")}`}
      >
        <p>
          This view is for linear programs. It can show the relaxation, in which every variable may be
          fractional.
        </p>
        <button class="primary" onClick={() => changeSettings({ relax: true })}>
          Solve the relaxation
        </button>
      </Placeholder>
    );
  }
  return (
    <JobView job={reading} doing="Reading">
      {() =>
        reading.output &&
        hasErrors.value && (
          <Placeholder title="The model has errors">
            <p>
              {isEmbedded
                ? "Open it in pivotkit to see them."
                : "They are underlined in the editor, and listed below it."}
            </p>
          </Placeholder>
        )
      }
    </JobView>
  );
}
