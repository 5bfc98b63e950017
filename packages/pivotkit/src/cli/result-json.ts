import type { Rational, Result } from "@pivotkit/core";
import { escapeTerminal } from "@pivotkit/report";

/** What `JSON.stringify` lets through, though a terminal would act on it. */
const UNESCAPED_CONTROLS = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** A result as JSON. Steps come one to a line and one at a time, since together they can outgrow a string. */
export function* resultJsonInPieces(
  result: Result<Rational | number> & { steps?: Iterable<unknown> },
): Generator<string> {
  const { steps, ...rest } = result;
  const answer = toJson(rest, 2);
  if (!steps) return yield `${answer}\n`;
  yield `${answer.slice(0, -"\n}".length)},\n  "steps": [`;
  let separator = "";
  for (const step of steps) {
    yield `${separator}\n    ${toJson(step)}`;
    separator = ",";
  }
  yield "\n  ]\n}\n";
}

function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(UNESCAPED_CONTROLS, escapeTerminal);
}
