import type { VNode } from "preact";
import { Dictionary } from "./dictionary.tsx";
import { Legend } from "./legend.tsx";
import type { TableProps } from "./table-parts.tsx";
import { Tableau } from "./tableau.tsx";

/** A table in its layout, under its title and over the key to its marks. */
export function LaidOut(props: TableProps): VNode {
  const { frame, marks, blank } = props;
  const Table = frame.layout === "dictionary" ? Dictionary : Tableau;
  return (
    <div class="working">
      <h2 class={frame.layout === "paper" ? "table-title numbered" : "table-title"}>{frame.title}</h2>
      <Table {...props} />
      {!blank && <Legend frame={frame} marks={marks} />}
    </div>
  );
}
