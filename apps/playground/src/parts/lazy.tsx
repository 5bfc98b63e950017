import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { setPending } from "../jobs/pending.ts";
import { Placeholder } from "./placeholder.tsx";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | "failed">();
  const start = async (): Promise<void> => {
    setPending(load, true);
    loaded.value = await load().catch(() => "failed" as const);
    setPending(load, false);
  };
  let loading: Promise<void> | undefined;
  return (props) => {
    loading ??= start();
    const Component = loaded.value;
    if (Component !== "failed") return Component ? <Component {...props} /> : null;
    return (
      <Placeholder title="This part of the page could not be loaded">
        <button onClick={() => location.reload()}>Reload the page</button>
      </Placeholder>
    );
  };
}
