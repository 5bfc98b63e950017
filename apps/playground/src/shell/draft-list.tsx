import { Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Draft } from "../keep/drafts.ts";
import { Dialog } from "../parts/dialog.tsx";
import { draft, openDraft, saveChanges, store } from "../state/draft.ts";

export function DraftList({ onClose }: { onClose: () => void }): VNode {
  const [drafts] = useState(() => {
    saveChanges();
    return store.list();
  });
  const open = (chosen: Draft): void => {
    if (chosen.id !== draft.value.id) openDraft(chosen);
    onClose();
  };
  return (
    <Dialog title="Drafts" onClose={onClose}>
      <p class="muted">Every model that you type in is kept here, in this browser alone.</p>
      <ul class="drafts">
        {drafts.map((kept) => (
          <DraftRow key={kept.id} kept={kept} onOpen={() => open(kept)} />
        ))}
      </ul>
    </Dialog>
  );
}

function DraftRow({ kept, onOpen }: { kept: Draft; onOpen: () => void }): VNode {
  const [deleted, setDeleted] = useState(false);
  const title = kept.work.title || "Untitled model";
  const isOpen = kept.id === draft.value.id;
  const when = new Date(kept.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const toggle = (): void => {
    if (deleted) store.restore(kept);
    else store.remove(kept.id);
    setDeleted(!deleted);
  };
  return (
    <li>
      <button class="card" disabled={deleted} onClick={onOpen}>
        <strong>{title}</strong> <span>{deleted ? "Deleted" : isOpen ? "Open now" : when}</span>{" "}
        <code>{firstStatements(kept.work.model)}</code>
      </button>
      <button
        class="quiet"
        disabled={isOpen}
        aria-label={`${deleted ? "Undo deleting" : "Delete"} ${title}`}
        onClick={toggle}
      >
        {deleted ? "Undo" : <Trash2 />}
      </button>
    </li>
  );
}

function firstStatements(model: string): string {
  const lines = model.slice(0, 2000).split("\n");
  return lines
    .filter((line) => /^\s*[^\s#]/.test(line))
    .slice(0, 4)
    .join("; ");
}
