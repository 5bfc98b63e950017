// The page in a frame: the view that its link names, and a way out to the whole playground.
import "../styles/embed.css";
import { ExternalLink } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { draft, moveTo, opening, view, work } from "../state/draft.ts";
import { linkToDraft } from "../state/sharing.ts";
import { isBlank } from "../state/question.ts";
import { Notices } from "./notices.tsx";
import { OpenView } from "./view-pane.tsx";

export function Embed(): VNode {
  const [link, setLink] = useState("./");
  useEffect(() => void linkToDraft().then(setLink, () => {}), [draft.value]);
  // A button may lead to another view, such as that of a rule which awaits consent.
  const linked = useMemo(() => view.value, [opening.value]);
  return (
    <>
      <main class="embedded">
        <section class="view-pane" aria-label={work.value.title || "Model"}>
          {!isBlank.value && <OpenView />}
        </section>
      </main>
      <footer class="embed-bar">
        <h1>{work.value.title}</h1>
        {view.value !== linked && (
          <button class="link" onClick={() => moveTo({ view: linked })}>
            Go back
          </button>
        )}
        <a href={link} target="_blank">
          Open in pivotkit <ExternalLink />
        </a>
      </footer>
      <Notices />
    </>
  );
}
