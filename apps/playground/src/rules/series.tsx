// Each strategy of a comparison has a colour and a dash, so that either tells it from the others.
import type { VNode } from "preact";

const DASHES = ["none", "7 4", "1 5", "11 4 1 4", "3 4", "14 6"];

export function seriesStyle(position: number): { stroke: string; strokeDasharray: string } {
  return { stroke: `var(--series-${position})`, strokeDasharray: DASHES[position] };
}

export function SeriesKey({ position }: { position: number }): VNode {
  return (
    <svg class="series-key" width={28} height={10} aria-hidden>
      <line x1={1} x2={27} y1={5} y2={5} style={seriesStyle(position)} />
    </svg>
  );
}
