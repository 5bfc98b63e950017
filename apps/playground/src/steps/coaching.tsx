// What is said to someone who pivots by hand.
import type { ComponentChildren, VNode } from "preact";
import { Name, Sentences } from "../parts/maths.tsx";
import { STATUS_NAMES } from "../parts/wording.ts";
import type { HandPosition } from "../worker/by-hand.ts";
import type { Commentary } from "../worker/frame.ts";
import { Aside, RowOperations } from "./commentary.tsx";

export function Refusal({ lead, children }: { lead: string; children: ComponentChildren }): VNode {
  return (
    <p class="callout bad">
      <span>
        <strong>{lead}</strong> {children}
      </span>
    </p>
  );
}

export function Hint({ now: { turn, frame } }: { now: HandPosition }): VNode | null {
  if (!turn) return null;
  const { row, column } = turn.hint;
  const name = <Name name={frame.columns[column]} />;
  return (
    <p class="callout">
      <span>
        <strong>Hint.</strong>{" "}
        {row === 0
          ? ["No row limits ", name]
          : [`Try row ${row}, `, column === 0 ? "its right-hand side" : ["column ", name]]}
        .
      </span>
    </p>
  );
}

export function Ending({ ending }: { ending: NonNullable<HandPosition["ending"]> }): VNode {
  return (
    <p>
      <span class={`badge ${ending.status}`}>{STATUS_NAMES[ending.status]}</span>{" "}
      <Sentences spans={ending.explanation} />
    </p>
  );
}

/** The steps that led to the table on show; before any choice, also how the first table came about. */
export function Done({ steps, isAtStart }: { steps: Commentary[]; isAtStart: boolean }): VNode {
  return (
    <>
      {steps.map(({ introduction, explanation, operations }) => (
        <>
          {isAtStart && <Aside spans={introduction} />}
          {explanation.length > 0 && (
            <div class="muted done">
              <p>
                <span class="word">Done: </span>
                <Sentences spans={explanation} />
              </p>
              <RowOperations operations={operations} />
            </div>
          )}
        </>
      ))}
    </>
  );
}
