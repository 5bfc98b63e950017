// The layout and the start. They are settings of the draft, so they hold for every view, link and copy.
import type { Start, StepLayout } from "@pivotkit/core";
import { LAYOUT_STARTS } from "@pivotkit/core/internal";
import { computed, type ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { changeSettings, moveTo, work } from "../state/draft.ts";
import { prefer } from "../state/preferences.ts";
import { layout } from "../state/question.ts";

const LAYOUT_NAMES: Readonly<Record<StepLayout, string>> = {
  paper: "Paper",
  "z-row": "z row",
  "cj-zj": "Cj − Zj",
  dictionary: "Dictionary",
};

const START_NAMES: Readonly<Record<Start, string>> = {
  "principal-row": "Principal row",
  "big-m": "Big M",
  "two-phase": "Two-phase",
  dual: "Dual simplex",
};

export const start: ReadonlySignal<Start> = computed(
  () => work.value.strategy.start ?? LAYOUT_STARTS[layout.value],
);

/** Any `children` are further settings. */
export function LayoutAndMethod({ children }: { children?: ComponentChildren }): VNode {
  const chooseLayout = (layout: StepLayout): void => {
    changeSettings({ layout });
    prefer({ dictionary: false });
  };
  const chooseStart = (start: Start): void => {
    changeSettings({ strategy: { ...work.value.strategy, start } });
    moveTo({ table: 0 });
  };
  return (
    <div class="row settings">
      {children}
      <Menu label="Layout" names={LAYOUT_NAMES} value={layout.value} onChange={chooseLayout} />
      <Menu label="Method" names={START_NAMES} value={start.value} onChange={chooseStart} />
    </div>
  );
}

interface MenuProps<Value extends string> {
  label: string;
  names: Readonly<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Menu<Value extends string>({ label, names, value, onChange }: MenuProps<Value>): VNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}>
        {Object.entries<string>(names).map(([option, name]) => (
          <option value={option}>{name}</option>
        ))}
      </select>
    </label>
  );
}
