import type { SourceRange } from "@pivotkit/core";
import { type Signal, signal } from "@preact/signals";

/** Set it to select a stretch of the model and bring it into view. */
export const revealed: Signal<{ range: SourceRange } | undefined> = signal();
