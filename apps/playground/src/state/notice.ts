import { type Signal, signal } from "@preact/signals";

/** A message about something that the reader just did. */
export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  /** A notice with an action stays until the reader goes on with their work. */
  action?: { label: string; run: () => void };
}

export const notice: Signal<Notice | undefined> = signal();

export function reportProblem(text: string): void {
  notice.value = { text, problem: true };
}
