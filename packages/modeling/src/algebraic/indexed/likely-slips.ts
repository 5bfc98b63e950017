// Warnings about an indexed model that is valid, but may not say what its author meant.
import { sign } from "../../exact-number.ts";
import type { Evaluator } from "../../expansion/evaluator.ts";
import { quote } from "../../reading/source.ts";
import type { Statement } from "../../syntax/tree.ts";
import { matchName } from "../names.ts";

export function warnOfIndexedSlips(statements: readonly Statement[], evaluator: Evaluator): void {
  const { source, model, symbols } = evaluator;
  const indices = new Set(statements.flatMap(indicesOf));
  for (const { variable, from } of model.named) {
    const { name } = variable;
    if (symbols.has(name)) continue;
    const span = { from, to: from + (matchName(source.text, from)?.[0].length ?? 0) };
    const hint = indices.has(name)
      ? "If it is an index, give this statement a for."
      : evaluator.suggestion(name.split("[")[0]);
    if (hint)
      source.warn(
        "undeclared",
        span,
        `${quote(name)} is not declared, so it is a variable of its own.`,
        hint,
      );
  }
  const undeclared = new Set(model.named.filter(({ variable }) => !symbols.has(variable.name)));
  for (const column of model.columns) {
    const { name, upper, lowerSource, upperSource } = column.variable;
    if (lowerSource || upper === null || sign(upper) >= 0 || undeclared.has(column)) continue;
    const message = `${quote(name)} keeps its lower bound of 0, which is above this upper bound.`;
    source.warn("negative upper", upperSource, message, "Declare it free, or state a lower bound.");
  }
  for (const [k, statement] of statements.entries()) {
    const before = statements[k - 1];
    if (statement.kind !== "variable" || statement.bounds.length === 0) continue;
    if (before?.kind !== "variable" || before.from !== statement.from || before.bounds.length > 0) continue;
    const message = `The bound is for ${quote(statement.label.name)} alone, and not for ${quote(before.label.name)}.`;
    source.warn("one bound", statement.label, message, "Declare them on separate lines.");
  }
}

/** The names that a family of constraints runs over. */
function indicesOf(statement: Statement): string[] {
  if (statement.kind !== "constraint") return [];
  const patterns = statement.indexing?.bindings.flatMap(({ pattern = [] }) => pattern) ?? [];
  return patterns.flatMap((part) => (part.kind === "name" ? [part.name] : []));
}
