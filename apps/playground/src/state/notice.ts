import { type Signal, signal } from "@preact/signals";

/** A message about something that the reader just did. */
export interface Notice {
  text: string;
  /** A problem stays until it is dismissed; other notices leave by themselves. */
  problem?: boolean;
  action?: { label: string; run: () => void };
}

export const notice: Signal<Notice | undefined> = signal();

export function reportProblem(text: string): void {
  notice.value = { text, problem: true };
}
