import type { Span } from "@pivotkit/report";
import type { VNode } from "preact";
import { Sentences } from "../parts/maths.tsx";

/** A paragraph that is beside the main point, if there is one. */
export function Aside({ spans }: { spans: readonly Span[] }): VNode | null {
  return spans.length === 0 ? null : (
    <p class="muted">
      <Sentences spans={spans} />
    </p>
  );
}

export function RowOperations({ operations }: { operations: readonly Span[][] }): VNode | null {
  if (operations.length === 0) return null;
  return (
    <ol class="operations" aria-label="Row operations">
      {operations.map((spans) => (
        <li>
          <Sentences spans={spans} />
        </li>
      ))}
    </ol>
  );
}
