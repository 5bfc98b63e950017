// How this reader likes the page, whatever the model. This is version 1 of a stored form.
import { type Signal, signal } from "@preact/signals";
import * as v from "valibot";
import { Slot } from "../keep/slot.ts";

export interface Preferences {
  version: 1;
  /** Left out, the theme follows the system's. */
  theme?: "light" | "dark";
  decimals: boolean;
  /** The layout of work that names none. Choosing a layout clears it. */
  dictionary: boolean;
}

const slot = new Slot<Preferences>(
  () => localStorage,
  "pivotkit.preferences",
  v.object({
    version: v.literal(1),
    theme: v.optional(v.picklist(["light", "dark"])),
    decimals: v.boolean(),
    dictionary: v.boolean(),
  }),
);

export const preferences: Signal<Preferences> = signal(
  slot.read() ?? { version: 1, decimals: false, dictionary: false },
);

export function prefer(change: Partial<Preferences>): void {
  preferences.value = { ...preferences.value, ...change };
  slot.write(preferences.value);
}
