import type { VNode } from "preact";
import { prefer, preferences } from "../state/preferences.ts";

interface ChoiceProps {
  label: string;
  /** The labels for `false` and for `true`. */
  options: [string, string];
  value: boolean;
  onChange: (value: boolean) => void;
}

/** A choice between two ways of showing something. */
export function Choice({ label, options, value, onChange }: ChoiceProps): VNode {
  return (
    <div class="choice" role="group" aria-label={label}>
      {[false, true].map((option) => (
        <button aria-pressed={value === option} onClick={() => onChange(option)}>
          {options[Number(option)]}
        </button>
      ))}
    </div>
  );
}

export function NumberChoice(): VNode {
  const { decimals } = preferences.value;
  return (
    <Choice
      label="Numbers"
      options={["Fractions", "Decimals"]}
      value={decimals}
      onChange={(decimals) => prefer({ decimals })}
    />
  );
}
