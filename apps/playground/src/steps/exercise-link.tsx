import { GraduationCap } from "lucide-preact";
import type { VNode } from "preact";
import { LinkError } from "../keep/link.ts";
import { work } from "../state/draft.ts";
import { copy } from "../state/export.ts";
import { reportProblem } from "../state/notice.ts";
import { linkToDraft } from "../state/sharing.ts";

export function ExerciseLink(): VNode {
  return (
    <button aria-label="Copy an exercise link" onClick={copyLink}>
      <GraduationCap /> Exercise link
    </button>
  );
}

/** An exercise starts from the first table, and carries no code for a student to approve. */
async function copyLink(): Promise<void> {
  const strategy = { ...work.value.strategy, ownRule: undefined };
  try {
    const link = await linkToDraft({ exercise: true, hand: undefined, strategy, rivals: [] });
    await copy(link, "Link copied. It hides the answer, and asks for each pivot and each table.");
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    reportProblem(error.message);
  }
}
