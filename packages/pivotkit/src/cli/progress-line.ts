import type { Progress } from "@pivotkit/core";
import { formatSearch } from "@pivotkit/report/internal";
import { isTerminal } from "./terminal.ts";

/** A solve that ends sooner shows no line, which would only flicker. */
const QUIET_MS = 400;

const STAGES: Record<Progress["stage"], string> = {
  presolve: "Presolving",
  elimination: "Finding a basis",
  phase1: "Phase 1",
  phase2: "Phase 2",
  lift: "Finding the exact answer",
  verify: "Checking the proof",
  analysis: "Analysing",
};

/**
 * Runs a solve under a live line on stderr, if that is a terminal. The cursor stays visible, so a kill leaves
 * the terminal as it was.
 */
export function withProgressLine<T>(run: (onProgress?: (progress: Progress) => void) => T): T {
  if (!isTerminal(process.stderr)) return run();
  let drawn = false;
  try {
    return run(({ stage, pivots, elapsedMs, search }) => {
      if (elapsedMs < QUIET_MS) return;
      const total = pivots.elimination + pivots.phase1 + pivots.phase2;
      const state = search && stage !== "verify" ? formatSearch(search) : `${STAGES[stage]}: pivot ${total}`;
      draw(`${state}, ${(elapsedMs / 1000).toFixed(1)} s`);
      drawn = true;
    });
  } finally {
    if (drawn) draw("");
  }
}

function draw(line: string): void {
  const { stderr } = process;
  stderr.cursorTo(0);
  stderr.write(line.slice(0, (stderr.columns || Infinity) - 1));
  stderr.clearLine(1);
}
