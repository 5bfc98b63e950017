import "katex/dist/katex.min.css";
import "../styles/forms.css";
import { counted } from "@pivotkit/core/internal";
import katex from "katex";
import { Copy, FilePen } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Job } from "../jobs/job.ts";
import { viewLane } from "../jobs/lanes.ts";
import { NumberChoice } from "../parts/choice.tsx";
import { JobView } from "../parts/job-view.tsx";
import { useWidth } from "../parts/use-width.ts";
import { openModel, view, work } from "../state/draft.ts";
import { copy, copyOutcome } from "../state/export.ts";
import { readModel } from "../state/question.ts";
import type { Form, FormSource } from "../worker/forms.ts";
import { alignedTex, boundsTex, flowingTex, leadOf } from "./tex.ts";

const MAX_ALIGNED_VARIABLES = 20;

function formJob(kind: "standard" | "dual"): Job<"form"> {
  return new Job(viewLane, "form", () =>
    view.value === "forms" && readModel.value ? { ...readModel.value.source, kind } : undefined,
  );
}

const standard = formJob("standard");
const dual = formJob("dual");

export function FormsView(): VNode {
  return (
    <>
      <FormSection
        job={standard}
        title="Standard form"
        about="A minimum, equations and nonnegative variables: the first table of the steps."
      />
      <FormSection
        job={dual}
        title="Dual"
        about="A variable for each constraint, and a constraint for each variable. If either model has an optimum, both have the same optimal value."
      />
      <footer class="run-summary">
        <div class="row">
          <NumberChoice />
        </div>
      </footer>
    </>
  );
}

function FormSection({ job, title, about }: { job: Job<"form">; title: string; about: string }): VNode {
  const [section, width] = useWidth<HTMLElement>();
  const open = ({ text }: Form): void =>
    openModel(`${title} of ${work.value.title || "the model"}`, text, "answer");
  const copyLatex = (source: FormSource): Promise<void> =>
    copyOutcome(
      viewLane.ask("latexOfForm", { ...source, title }),
      `Copied the ${title.toLowerCase()} as a LaTeX document.`,
    );
  return (
    <section class="part" ref={section} aria-label={title}>
      <h2>{title}</h2>
      <p class="muted">{about}</p>
      <JobView job={job} doing="Rewriting">
        {(form, source) => (
          <>
            <Typeset form={form} title={title} width={width} />
            {form.notes.length > 0 && <p class="remarks">{form.notes.join(" ")}</p>}
            <div class="row">
              <button class="not-embedded" onClick={() => open(form)}>
                <FilePen /> Open as a model
              </button>
              <button onClick={() => copy(form.text, `Copied the ${title.toLowerCase()}.`)}>
                <Copy /> Copy as text
              </button>
              <button onClick={() => copyLatex(source)}>
                <Copy /> Copy as LaTeX
              </button>
            </div>
          </>
        )}
      </JobView>
    </section>
  );
}

/** In columns if that fits, and otherwise as lines that wrap. */
function Typeset({ form, title, width }: { form: Form; title: string; width: number }): VNode {
  const { variables, constraints, constraintCount } = form;
  const holder = useRef<HTMLDivElement>(null);
  const [overflowed, setOverflowed] = useState<{ form: Form; width: number }>();
  const isAligned =
    variables.length <= MAX_ALIGNED_VARIABLES && !(overflowed?.form === form && overflowed.width === width);
  useLayoutEffect(() => {
    const { scrollWidth = 0, clientWidth = 0 } = holder.current ?? {};
    if (isAligned && scrollWidth > clientWidth) setOverflowed({ form, width });
  });
  return (
    <div class="scroller typeset" ref={holder} role="group" aria-label={`${title}, typeset`} tabIndex={0}>
      {isAligned ? (
        <Formula tex={alignedTex(form)} />
      ) : (
        flowingTex(form).map((tex, line) => (
          <div class="flowing">
            <span class="katex">{leadOf(form, line)}</span>
            <Formula tex={tex} />
          </div>
        ))
      )}
      <div class="bounds">
        {constraintCount > constraints.length && (
          <p class="muted">… and {counted(constraintCount - constraints.length, "more constraint")}</p>
        )}
        {boundsTex(form).map((tex) => (
          <Formula tex={tex} />
        ))}
      </div>
    </div>
  );
}

function Formula({ tex }: { tex: string }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () =>
      katex.render(tex, host.current as HTMLElement, {
        strict: "ignore",
        throwOnError: false,
        maxExpand: Infinity,
      }),
    [tex],
  );
  return <div class="formula" ref={host} />;
}
