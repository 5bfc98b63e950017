import type { VNode } from "preact";
import { Name, Num } from "../parts/maths.tsx";
import { Candidate, type TableProps } from "./table-parts.tsx";

/** The marks that this table has, and its objective. */
export function Legend({ frame, marks }: TableProps): VNode {
  const { chosen, candidateColumns, candidateRows } = marks;
  const isPlain = frame.layout === "paper" && (frame.rowZero === "costs" || frame.rowZero === "big-m");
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
        {isPlain ? "objective" : [<Name name={frame.objectiveName} />, " ="]} <Num value={frame.value} />
      </li>
    </ul>
  );
}
