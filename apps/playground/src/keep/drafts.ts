// Whatever is open is kept for its tab, in session storage. Once it has been typed in, it is also kept for
// good, in local storage under a key of its own. Neither storage can be reached from a worker, so a rule
// can read no draft and cannot approve itself.
import * as v from "valibot";
import { Slot, type StorageAccess, storedKeys } from "./slot.ts";
import { FIRST_PLACE, type Place, PlaceSchema, type Work, WorkSchema } from "./work.ts";

/** A piece of work in this browser. This is version 1 of a stored form. */
export interface Draft {
  version: 1;
  id: string;
  /** When it was last kept for good, in milliseconds since 1970; 0 if never. */
  savedAt: number;
  /** Whether the reader has typed in it. An example, file or link as it came is not worth keeping. */
  edited: boolean;
  /** Whether the reader typed the title. Any other title goes when its model is replaced. */
  ownTitle?: boolean;
  work: Work;
  place: Place;
  /** The rule code that the reader last chose to run. No other code is ever run. */
  approvedCode?: string;
  /** Whether the rule code came in a link, and the reader has yet to agree to it. */
  ruleFromLink: boolean;
}

const DraftSchema = v.object({
  version: v.literal(1),
  id: v.string(),
  savedAt: v.number(),
  edited: v.boolean(),
  ownTitle: v.optional(v.boolean()),
  work: WorkSchema,
  place: PlaceSchema,
  approvedCode: v.optional(v.string()),
  ruleFromLink: v.boolean(),
});

const DRAFT_PREFIX = "pivotkit.draft.";

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function newDraft(work: Work, place: Place = FIRST_PLACE): Draft {
  return { version: 1, id: newId(), savedAt: 0, edited: false, work, place, ruleFromLink: false };
}

export class DraftStore {
  private readonly lasting: StorageAccess;
  private readonly open: Slot<Draft>;
  /** Drafts that the storage refused. They last until the page is closed. */
  private readonly refused = new Map<string, Draft>();

  constructor(lasting: StorageAccess, ofTab: StorageAccess) {
    this.lasting = lasting;
    this.open = new Slot<Draft>(ofTab, "pivotkit.open", DraftSchema);
  }

  /** What this tab had open, or in a new tab the latest draft. */
  resume(): Draft | undefined {
    return this.open.read() ?? this.list()[0];
  }

  /** The drafts that have been typed in, the latest first. */
  list(): Draft[] {
    const stored = storedKeys(this.lasting)
      .filter((key) => key.startsWith(DRAFT_PREFIX))
      .flatMap((key) => this.slot(key.slice(DRAFT_PREFIX.length)).read() ?? [])
      .filter(({ id }) => !this.refused.has(id));
    return [...stored, ...this.refused.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns the draft as it was saved, and whether the storage took it. */
  save(draft: Draft): { saved: Draft; safe: boolean } {
    const saved = draft.edited ? this.keep(draft) : draft;
    const keptForTab = this.open.write(saved);
    // An older state of the tab must not come back in its place.
    if (!keptForTab) this.open.write(undefined);
    return { saved, safe: draft.edited ? !this.refused.has(saved.id) : keptForTab };
  }

  remove(id: string): void {
    this.refused.delete(id);
    this.slot(id).write(undefined);
  }

  /** Undoes {@link remove}. */
  restore(draft: Draft): void {
    if (!this.slot(draft.id).write(draft)) this.refused.set(draft.id, draft);
  }

  /** If another tab has changed the draft since this one read it, both versions are kept. */
  private keep(draft: Draft): Draft {
    const stored = this.refused.get(draft.id) ?? this.slot(draft.id).read();
    if (stored && !this.refused.has(draft.id) && hasSameContent(stored, draft)) {
      return { ...draft, savedAt: stored.savedAt };
    }
    const changedElsewhere = stored !== undefined && stored.savedAt !== draft.savedAt;
    const savedAt = Math.max(Date.now(), draft.savedAt + 1);
    const kept = { ...draft, id: changedElsewhere ? newId() : draft.id, savedAt };
    if (this.slot(kept.id).write(kept)) this.refused.delete(kept.id);
    else this.refused.set(kept.id, kept);
    return kept;
  }

  private slot(id: string): Slot<Draft> {
    return new Slot<Draft>(this.lasting, DRAFT_PREFIX + id, DraftSchema);
  }
}

function hasSameContent(a: Draft, b: Draft): boolean {
  const content = ({ work, approvedCode }: Draft): string =>
    JSON.stringify([v.parse(WorkSchema, work), approvedCode]);
  return content(a) === content(b);
}
