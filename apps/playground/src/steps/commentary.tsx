import type { Span } from "@pivotkit/report";
import type { VNode } from "preact";
import { Sentences } from "../parts/maths.tsx";
import type { Commentary } from "../worker/frame.ts";

/** A paragraph that is beside the main point, if there is one. */
export function Aside({ spans }: { spans: readonly Span[] }): VNode | null {
  return spans.length === 0 ? null : (
    <p class="muted">
      <Sentences spans={spans} />
    </p>
  );
}

/** How a table came about. */
export function Introduction({ introduction, derivation }: Commentary): VNode {
  return (
    <>
      <Aside spans={introduction} />
      {derivation.length > 0 && (
        <ol class="derivation" aria-label="Derivation of the cut">
          {derivation.map((spans) => (
            <li>
              <Sentences spans={spans} />
            </li>
          ))}
        </ol>
      )}
    </>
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
