import { type Signal, signal } from "@preact/signals";
import type { Outcome } from "../worker/protocol.ts";
import { type Notice, notice, reportProblem } from "./notice.ts";

/** Text that the browser would not put on the clipboard, shown for the reader to copy. */
export const uncopied: Signal<string | undefined> = signal();

export async function copy(text: string, confirmation: string, action?: Notice["action"]): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notice.value = { text: confirmation, action };
  } catch {
    uncopied.value = text;
  }
}

/** Copies what a worker has written, or says why it could not. */
export async function copyOutcome(written: Promise<Outcome<string>>, confirmation: string): Promise<void> {
  const outcome = await written;
  if ("failure" in outcome) reportProblem(outcome.failure.message);
  else await copy(outcome.output, confirmation);
}

export function download(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
