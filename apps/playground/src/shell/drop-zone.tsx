import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { openFile } from "../state/open-file.ts";

/** Opens a file that is dropped anywhere on the page. */
export function DropZone(): VNode | null {
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onFileDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // Taken on the way down, or the editor would paste the file into the model.
      event.stopPropagation();
      setHovering(event.type === "dragover");
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) void openFile(file);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onFileDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div class="drop-zone">
      <strong>Drop to open</strong>
      <span>Algebra, MPS, CPLEX, lp_solve or JSON, gzipped or not</span>
    </div>
  );
}
