import type { VNode } from "preact";
import { Num } from "../parts/maths.tsx";
import { Candidate, type TableProps } from "./tableau.tsx";

/** The marks that this table has, and its objective. */
export function Legend({ frame, marks }: TableProps): VNode {
  const { chosen, candidateColumns, candidateRows } = marks;
  return (
    <ul class="legend" aria-label="Key">
      {chosen && (
        <li>
          <span class="key ring" /> {chosen.column > 0 && chosen.row > 0 ? "pivot" : "chosen"}
        </li>
      )}
      {(candidateColumns ?? candidateRows) && (
        <li>
          <span aria-hidden>
            <Candidate chosen={false} pointing={candidateRows ? "right" : "down"} />
          </span>{" "}
          candidate
        </li>
      )}
      {frame.principalRow > 0 && (
        <li>
          <span class="key band" /> principal row
        </li>
      )}
      <li class="objective">
        objective <Num value={frame.objective} />
      </li>
    </ul>
  );
}
