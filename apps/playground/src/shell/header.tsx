import { useSignal } from "@preact/signals";
import { CircleHelp, FolderOpen, History, LibraryBig, Link, Moon, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { LinkError } from "../keep/link.ts";
import { FileButton } from "../parts/file-button.tsx";
import { work } from "../state/draft.ts";
import { copy } from "../state/export.ts";
import { reportProblem } from "../state/notice.ts";
import { openFiles } from "../state/open-file.ts";
import { prefer, preferences } from "../state/preferences.ts";
import { frameFor, linkToDraft } from "../state/sharing.ts";
import { DraftList } from "./draft-list.tsx";
import { focusView } from "./focus.ts";
import { Gallery } from "./gallery.tsx";

/** Mail and chat programs begin to cut links of about this length. */
const LONG_LINK = 8000;

export function Header(): VNode {
  const dialog = useSignal<"gallery" | "drafts">();
  const close = (): void => (dialog.value = undefined);
  return (
    <header>
      <button class="skip" onClick={focusView}>
        Skip to the view
      </button>
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} />
        pivotkit <span>playground</span>
      </h1>
      <button class="quiet labelled" onClick={() => (dialog.value = "gallery")}>
        <LibraryBig /> <span>Examples</span>
      </button>
      <FileButton title="Open a file: algebra, MPS, CPLEX, lp_solve or JSON" onFiles={openFiles}>
        <FolderOpen /> <span>Open</span>
      </FileButton>
      <button class="quiet" title="Drafts" onClick={() => (dialog.value = "drafts")}>
        <History /> <span>Drafts</span>
      </button>
      <button class="quiet" title="Copy a link to this model" onClick={share}>
        <Link /> <span>Share</span>
      </button>
      <a class="help" href="./help/playground.html" target="_blank" title="Help, in a new tab">
        <CircleHelp /> <span>Help</span>
      </a>
      <ThemeButton />
      {dialog.value === "gallery" && <Gallery onClose={close} />}
      {dialog.value === "drafts" && <DraftList onClose={close} />}
    </header>
  );
}

function ThemeButton(): VNode {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const other = (preferences.value.theme ?? system) === "dark" ? "light" : "dark";
  const label = `Switch to the ${other} theme`;
  return (
    <button
      class="quiet"
      title={label}
      aria-label={label}
      onClick={() => prefer({ theme: other === system ? undefined : other })}
    >
      {other === "dark" ? <Moon /> : <Sun />}
    </button>
  );
}

async function share(): Promise<void> {
  try {
    const link = await linkToDraft();
    const caution = link.length > LONG_LINK ? " It is long, and some programs may cut it short." : "";
    const embed = (): void =>
      void copy(
        frameFor(link, work.value.title || "pivotkit"),
        "Copied the HTML for a frame that shows this view alone.",
      );
    await copy(
      link,
      `Link copied. It holds the model, ${work.value.data ? "its data, " : ""}the rules and this view.${caution}`,
      { label: "Embed it", run: embed },
    );
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    reportProblem(error.message);
  }
}
