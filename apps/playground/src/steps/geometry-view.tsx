import { counted } from "@pivotkit/core/internal";
import type { VNode } from "preact";
import { Picture } from "../geometry/picture.tsx";
import { examples } from "../keep/gallery.ts";
import { Placeholder } from "../parts/placeholder.tsx";
import { openModel } from "../state/draft.ts";
import { readModel } from "../state/question.ts";
import { StepsView } from "./steps-view.tsx";
import { isDrawable } from "./trace.ts";

const DRAWABLE_EXAMPLES = { workshop: "Open an example with two", "klee-minty": "Open one with three" };

export function GeometryView(): VNode {
  if (!isDrawable.value) return <NotDrawable />;
  return (
    <StepsView
      picture={({ drawing }, index) =>
        drawing ? (
          <Picture drawing={drawing} index={index} />
        ) : (
          <p class="muted">This model has too many constraints, or numbers too large, to be drawn.</p>
        )
      }
    />
  );
}

export function NotDrawable(): VNode {
  return (
    <Placeholder title="A picture takes two or three variables">
      <p>This model has {counted(readModel.value?.size.variables ?? 0, "variable")}.</p>
      <div class="row">
        {Object.entries(DRAWABLE_EXAMPLES).map(([file, label]) => {
          const example = examples().find(({ name }) => name === file);
          return example && <button onClick={() => openModel(example.title, example.model)}>{label}</button>;
        })}
      </div>
    </Placeholder>
  );
}
