import type { Problem } from "@pivotkit/core";
import { type Format, type ModelText, parse } from "@pivotkit/modeling";

/** A problem as a plain object, or the text or bytes of a model in any format that `parse` reads. */
export type Model = Problem | ModelText;

function isText(model: Model): model is ModelText {
  return typeof model === "string" || ArrayBuffer.isView(model) || model instanceof ArrayBuffer;
}

export function toProblem(model: Model, format?: Format): Problem {
  return isText(model) ? parse(model, { format }) : model;
}
