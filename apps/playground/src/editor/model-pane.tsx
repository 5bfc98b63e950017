import type { Diagnostic } from "@pivotkit/core";
import { counted } from "@pivotkit/core/internal";
import type { Format } from "@pivotkit/modeling";
import { CircleAlert, Download, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { changeSettings, editTitle, unsaved, work } from "../state/draft.ts";
import { download } from "../state/export.ts";
import { diagnostics, hasErrors, readModel } from "../state/question.ts";
import { revealed } from "../state/reveal.ts";
import { AddData, DataFiles } from "./data-files.tsx";
import { DeferredEditor } from "./deferred-editor.tsx";
import { Welcome } from "./welcome.tsx";

const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  algebraic: "Algebraic",
  mps: "MPS",
  cplex: "CPLEX",
  lpsolve: "lp_solve",
  json: "JSON",
  mathprog: "MathProg",
};

export function ModelPane(): VNode {
  return (
    <section class="model-pane" aria-label="Model">
      <TitleBar />
      <DeferredEditor />
      <Welcome />
      <DataFiles />
      <Findings />
      <StatusLine />
    </section>
  );
}

function TitleBar(): VNode {
  const { title, model } = work.value;
  const fileName = /\.\w+$/.test(title) ? title.replace(/\.gz$/, "") : `${title || "model"}.lp`;
  return (
    <div class="pane-bar">
      <input
        class="title"
        aria-label="Title"
        placeholder="Untitled model"
        value={title}
        onInput={({ currentTarget }) => editTitle(currentTarget.value)}
      />
      <AddData />
      <button
        class="quiet"
        title="Download the model"
        aria-label="Download the model"
        onClick={() => download(fileName, model)}
      >
        <Download />
      </button>
    </div>
  );
}

function Findings(): VNode | null {
  if (diagnostics.value.length === 0) return null;
  return (
    <ul class="findings" aria-label="Errors and warnings" tabIndex={0}>
      {diagnostics.value.map((diagnostic) => (
        <Finding {...diagnostic} />
      ))}
    </ul>
  );
}

function Finding({ severity, message, hint, range }: Diagnostic): VNode {
  const Icon = severity === "error" ? CircleAlert : TriangleAlert;
  return (
    <li class={severity}>
      <Icon role="img" aria-label={severity} />
      <p>
        {range && (
          <button class="link" onClick={() => (revealed.value = { range })}>
            Line {range.line}, column {range.column}:
          </button>
        )}{" "}
        {message} <span class="muted">{hint}</span>
      </p>
    </li>
  );
}

function StatusLine(): VNode {
  const size = hasErrors.value ? undefined : readModel.value?.size;
  return (
    <div class="status-line">
      <span>
        {size && `${counted(size.variables, "variable")}, ${counted(size.constraints, "constraint")}`}
      </span>
      <select
        aria-label="Format"
        value={work.value.format ?? ""}
        onChange={({ currentTarget }) =>
          changeSettings({ format: (currentTarget.value || undefined) as Format | undefined })
        }
      >
        <option value="">Any format</option>
        {Object.entries(FORMAT_NAMES).map(([format, name]) => (
          <option value={format}>{name}</option>
        ))}
      </select>
      {unsaved.value && (
        <strong role="alert">This browser could not store the model. Download it to keep it.</strong>
      )}
    </div>
  );
}
