// Warnings about a model that is valid, but may not say what its author meant.
import { sign } from "../exact-number.ts";
import type { ParsedConstraint } from "../parsed-problem.ts";
import type { ModelBuilder } from "../reading/model-builder.ts";
import { quote, type Source, type Span } from "../reading/source.ts";
import type { Column } from "../reading/sum.ts";
import { matchName } from "./names.ts";

/** `maxZ`, `Zmin` and `z_max`, as in `maxZ = 3x + 2y`. */
const OBJECTIVE_NAME = /^(?:(?:max|min)(?:imi[sz]e)?_?[a-z]|[a-z]_?(?:max|min))$/i;

/** @param trailing How often each name ends a constraint right after a number, as a unit would. */
export function warnOfSlips(
  model: ModelBuilder,
  source: Source,
  trailing: ReadonlyMap<string, number>,
): void {
  for (const constraint of model.constraints) {
    if (constraint.terms.length === 1) warnOfScaledBound(constraint, model, source);
    if (constraint.terms.length === 0) {
      const hint = "If 2e1 or the like stands for a term, write it as 2*e1.";
      source.warn("constant", constraint.source, "This constraint has no variable.", hint);
    }
  }
  const byLowerCase = new Map<string, string>();
  for (const column of model.columns) {
    const { variable, cost, uses } = column;
    const { name, lowerSource, upperSource } = variable;
    const warn = (kind: string, message: string, hint: string): void =>
      source.warn(kind, firstMention(column, source), `${quote(name)} ${message}`, hint);
    const lowerCase = name.toLowerCase();
    const twin = lowerCase === name ? undefined : (model.find(lowerCase)?.name ?? byLowerCase.get(lowerCase));
    if (lowerCase !== name) byLowerCase.set(lowerCase, name);
    if (twin) {
      warn(
        "case",
        `and ${quote(twin)} differ only in case, and are two variables.`,
        "If they are one, spell them alike.",
      );
    }
    if (cost !== undefined) {
      if (cost === 0 || uses > 0 || lowerSource || upperSource) continue;
      warn(
        "unlimited",
        "is in the objective, but no constraint or bound mentions it.",
        "Check its spelling.",
      );
    } else if (name === model.objective?.name) {
      warn(
        "objective",
        "is a variable of its own here, not the value of the objective.",
        "Rename one of the two.",
      );
    } else if (uses === 0) {
      if (model.objective)
        warn("unused", "is in neither the objective nor a constraint.", "Check its spelling.");
    } else if (lowerSource || upperSource) {
      continue;
    } else if (uses === 1 && standsAlone(firstMention(column, source), source.text)) {
      warn(
        "heading",
        "is read as a variable of the constraint below it.",
        "If it is a heading, put # before it.",
      );
    } else if (uses === 1 && !model.objective && OBJECTIVE_NAME.test(name)) {
      warn(
        "no objective",
        "is read as a variable, so the model has no objective.",
        "Write one as: max z = 3x + 2y",
      );
    } else if (uses === trailing.get(name)) {
      warn(
        "unit",
        "is read as a variable, multiplied by the number before it.",
        "If it is a unit or a note, put # before it.",
      );
    }
  }
}

function firstMention({ from }: Column, source: Source): Span {
  return { from, to: from + (matchName(source.text, from)?.[0].length ?? 0) };
}

/** Whether a word has a line to itself, above one that starts with a sign. */
function standsAlone({ from, to }: Span, text: string): boolean {
  const line = /(?<=\n[ \t]*)\S{3,}(?=[ \t\r]*\n\s*[-−–+])/y;
  line.lastIndex = from;
  return line.test(text) && line.lastIndex === to;
}

/** `2x >= -8` and `low: x >= -4` look as if they let `x` be negative. */
function warnOfScaledBound(constraint: ParsedConstraint, model: ModelBuilder, source: Source): void {
  const [[name, coefficient]] = constraint.terms;
  const limits = [constraint.lower, constraint.upper];
  const isNegative = limits.some((limit) => limit !== null && sign(limit) * sign(coefficient) < 0);
  if (!isNegative || model.find(name)?.lowerSource) return;
  const message = `This is a constraint, not a bound, so ${quote(name)} is still ≥ 0.`;
  source.warn("scaled bound", constraint.source, message, `To allow negative values, add: free ${name}`);
}
