import { newDraft } from "../keep/drafts.ts";
import { fromFragment, LinkError, toFragment } from "../keep/link.ts";
import type { Work } from "../keep/work.ts";
import { draft, openDraft, usesOwnRule } from "./draft.ts";
import { reportProblem } from "./notice.ts";
import { layout } from "./question.ts";

/**
 * A link to what is on the page, with any `changes`. It carries rule code only if a strategy uses it.
 * @throws LinkError if the model is too large.
 */
export async function linkToDraft(changes: Partial<Work> = {}): Promise<string> {
  const { place, approvedCode } = draft.value;
  const work = { ...draft.value.work, layout: layout.value, ...changes };
  const ruleCode = usesOwnRule(work) ? (approvedCode ?? work.ruleCode) : "";
  return location.href.replace(/#.*/s, "") + (await toFragment({ work: { ...work, ruleCode }, place }));
}

/** Opens the link in the address bar, if there is one, and takes it out so that a reload keeps later edits. */
export async function followLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (hash === "") return;
  try {
    const { work, place } = await fromFragment(hash);
    openDraft({ ...newDraft(work, place), ruleFromLink: work.ruleCode !== "" });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    reportProblem(error.message);
  }
  history.replaceState(null, "", pathname + search);
}
