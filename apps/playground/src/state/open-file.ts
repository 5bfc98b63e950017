import { readingLane } from "../jobs/lanes.ts";
import { openModel } from "./draft.ts";
import { reportProblem } from "./notice.ts";

/** The editor holds the whole text, and the page copies it at each keystroke. */
const MAX_MEBIBYTES = 32;

export async function openFile(file: File): Promise<void> {
  const limit = MAX_MEBIBYTES * 2 ** 20;
  const outcome = file.size > limit ? undefined : await readingLane.ask("decode", { file });
  if (outcome && "failure" in outcome) {
    reportProblem(`${file.name} was not opened. ${outcome.failure.message}`);
  } else if (!outcome || outcome.output.length > limit) {
    reportProblem(
      `${file.name} holds more than the ${MAX_MEBIBYTES} MiB that the page can edit. The command line reads it.`,
    );
  } else {
    openModel(file.name, outcome.output);
  }
}
