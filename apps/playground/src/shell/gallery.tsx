import type { VNode } from "preact";
import { type Example, examples } from "../keep/gallery.ts";
import { Dialog } from "../parts/dialog.tsx";
import { openModel } from "../state/draft.ts";
import { PracticeForm } from "./practice-form.tsx";

const BLANK: Example = { name: "", title: "", description: "Start from an empty page.", model: "" };

export function Gallery({ onClose }: { onClose: () => void }): VNode {
  const open = ({ title, model }: Example): void => {
    openModel(title, model);
    onClose();
  };
  return (
    <Dialog title="Examples" onClose={onClose}>
      <PracticeForm onOpen={onClose} />
      <ul class="gallery">
        {[...examples(), BLANK].map((example) => (
          <li>
            <button class="card" onClick={() => open(example)}>
              <strong>{example.title || "New model"}</strong> <span>{example.description}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
