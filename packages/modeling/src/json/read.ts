// Models that come as data: pivotkit's own JSON form, and those of javascript-lp-solver, YALPS and glpk.js.
import { ModelError } from "@pivotkit/core";
import { lookAlikeWarnings } from "@pivotkit/core/internal";
import { normalize } from "../normalize.ts";
import { refuseOtherObject } from "../other-formats.ts";
import type { ParsedProblem } from "../parsed-problem.ts";
import { quote, Source } from "../reading/source.ts";
import { isAttributeModel, readAttributeModel } from "./attribute-model.ts";
import { isGlpkModel, readGlpkModel } from "./glpk-model.ts";
import { withOutline } from "./outline.ts";

/** The version of the JSON form that is written, and the only one there has been. */
export const JSON_VERSION = 1;

export function readData(data: unknown): ParsedProblem {
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new ModelError("A model is text, bytes, or an object with an objective and constraints.");
  }
  const model = data as Record<string, unknown>;
  if (isGlpkModel(model)) return readGlpkModel(model);
  if (isAttributeModel(model)) return readAttributeModel(model);
  refuseOtherObject(model);
  if ("status" in model) throw new ModelError("This is a result, not a model.");
  const { version = JSON_VERSION, ...problem } = model;
  if (typeof version !== "number")
    throw new ModelError(`version: Expected a number, such as ${JSON_VERSION}.`);
  if (version !== JSON_VERSION) {
    throw new ModelError(
      `version: This release of pivotkit reads version ${JSON_VERSION} of the JSON form only.`,
    );
  }
  const normal = withOutline(normalize(problem), problem);
  if (!problem.objective && !problem.constraints && !problem.variables) {
    throw new ModelError("The model is empty: it has no objective, constraints or variables.");
  }
  normal.warnings = lookAlikeWarnings(
    problem,
    normal.variables.map(({ name }) => name),
  );
  // The versioned form lists every variable, so one that only a term names may be misspelt.
  if ("version" in model && Array.isArray(problem.variables)) {
    const notes = new Source("");
    for (const { name } of normal.variables.slice(problem.variables.length))
      notes.warn(
        "unlisted",
        undefined,
        `${quote(name)} is not listed in variables, and is read as a new one, ≥ 0.`,
      );
    normal.warnings.push(...notes.finish());
  }
  return normal;
}
