import type { VNode } from "preact";
import { lazy } from "../parts/lazy.tsx";
import type { Drawing } from "../worker/drawing.ts";

const Picture = lazy(async () => (await import("../geometry/picture.tsx")).Picture);

/** Low enough to leave the values in sight. */
const HEIGHT = 300;

/** The region and the point of the answer. Its room is kept while its code is fetched. */
export function AnswerPicture({ drawing }: { drawing: Drawing }): VNode {
  return (
    <div class="answer-picture" style={{ minHeight: `${HEIGHT}px` }}>
      <Picture drawing={drawing} index={0} maxHeight={HEIGHT} />
    </div>
  );
}
