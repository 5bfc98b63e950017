import type { Step } from "@pivotkit/core";
import { showWarning } from "./terminal.ts";

/**
 * The first steps of a solve that ran out of time. A table takes far longer to write than to compute, so the
 * writing gets the same time again and no more. It is processor time, which a slow reader does not use up.
 */
export function* stepsWithin(steps: readonly Step[], seconds: number): Generator<Step> {
  const began = process.cpuUsage();
  for (const [written, step] of steps.entries()) {
    if (written > 0 && process.cpuUsage(began).user > seconds * 1e6) {
      return showWarning(`The time limit cut the output short, after step ${written} of ${steps.length}.`);
    }
    yield step;
  }
}
