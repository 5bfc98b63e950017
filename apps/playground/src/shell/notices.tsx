import { clsx } from "clsx";
import { X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Dialog } from "../parts/dialog.tsx";
import { uncopied } from "../state/export.ts";
import { notice } from "../state/notice.ts";

const NOTICE_MS = 7000;

export function Notices(): VNode {
  const current = notice.value;
  const dismiss = (): void => (notice.value = undefined);
  useEffect(() => {
    const timer = current && !current.problem && !current.action ? setTimeout(dismiss, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <div class="notices" role="status">
      {current && (
        <div class={clsx("notice", { problem: current.problem })}>
          <p>{current.text}</p>
          {current.action && <button onClick={current.action.run}>{current.action.label}</button>}
          <button class="quiet" aria-label="Dismiss" onClick={dismiss}>
            <X />
          </button>
        </div>
      )}
      {uncopied.value !== undefined && (
        <Dialog title="Copy this" onClose={() => (uncopied.value = undefined)}>
          <p class="muted">The browser did not let the page use the clipboard.</p>
          <textarea
            readOnly
            autoFocus
            rows={8}
            aria-label="Text to copy"
            value={uncopied.value}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </Dialog>
      )}
    </div>
  );
}
