import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/overlays.css";
import "./styles/editor.css";
import "./styles/tables.css";
import "./styles/answer.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { answerLane } from "./jobs/lanes.ts";
import { lazy } from "./parts/lazy.tsx";
import { App } from "./shell/app.tsx";
import { keepFocus } from "./shell/focus.ts";
import { saveChanges } from "./state/draft.ts";
import { isEmbedded } from "./state/embedded.ts";
import { preferences } from "./state/preferences.ts";
import { followLink } from "./state/sharing.ts";

const Page = isEmbedded ? lazy(async () => (await import("./shell/embed.tsx")).Embed) : App;

answerLane.warmUp();
keepFocus();
effect(() => {
  document.documentElement.dataset.theme = preferences.value.theme ?? "system";
});
addEventListener("hashchange", followLink);
addEventListener("pagehide", saveChanges);
document.addEventListener("visibilitychange", saveChanges);

// The link comes first, so that the draft before it does not flash by.
void followLink().finally(() => render(<Page />, document.getElementById("app") as HTMLElement));
