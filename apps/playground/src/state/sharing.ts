import { newDraft } from "../keep/drafts.ts";
import { fromFragment, LinkError, toFragment } from "../keep/link.ts";
import type { Work } from "../keep/work.ts";
import { draft, openDraft, usesOwnRule } from "./draft.ts";
import { EMBED, isEmbedded } from "./embedded.ts";
import { reportProblem } from "./notice.ts";
import { layout } from "./question.ts";

/** High enough for a picture and its table. The copy buttons need the clipboard. */
const FRAME = { width: "100%", height: "800", allow: "clipboard-write" };

/**
 * A link to what is on the page, with any `changes`. It carries rule code only if a strategy uses it.
 * @throws LinkError if the model is too large.
 */
export async function linkToDraft(changes: Partial<Work> = {}): Promise<string> {
  const { place, approvedCode } = draft.value;
  const work = { ...draft.value.work, layout: layout.value, ...changes };
  const ruleCode = usesOwnRule(work) ? (approvedCode ?? work.ruleCode) : "";
  return location.origin + location.pathname + (await toFragment({ work: { ...work, ruleCode }, place }));
}

/** HTML for a frame that shows a link's view alone. */
export function frameFor(link: string, title: string): string {
  const src = link.replace("#", `?${EMBED}#`);
  return Object.assign(document.createElement("iframe"), { src, title, ...FRAME }).outerHTML;
}

/**
 * Opens the link in the address bar, if there is one, and takes it out so that a reload keeps later edits. An
 * embedded page keeps no edits, so there it stays.
 */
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
  if (!isEmbedded) history.replaceState(null, "", pathname + search);
}
