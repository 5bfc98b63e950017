import { useSignal } from "@preact/signals";
import { clsx } from "clsx";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { ModelPane } from "../editor/model-pane.tsx";
import { revealed } from "../state/reveal.ts";
import { DropZone } from "./drop-zone.tsx";
import { Header } from "./header.tsx";
import { Notices } from "./notices.tsx";
import { ViewPane } from "./view-pane.tsx";

export function App(): VNode {
  const editorHidden = useSignal(false);
  useEffect(() => revealed.subscribe((place) => place && (editorHidden.value = false)), []);
  return (
    <>
      <Header />
      <main class={clsx({ "editor-hidden": editorHidden.value })}>
        <ModelPane />
        <ViewPane editorHidden={editorHidden} />
      </main>
      <Notices />
      <DropZone />
    </>
  );
}
