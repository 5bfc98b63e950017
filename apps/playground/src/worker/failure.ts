import { RuleError } from "@pivotkit/core";
import type { Failure } from "./protocol.ts";

/** The reader's rule code does not load, or is not a rule. */
export class RuleCodeError extends Error {}

/** Advice about options of the command line and the library, which the page does not have. */
const ADVICE_ON_OPTIONS = / Use [^.]*--.*$/s;

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof RuleError || error instanceof RuleCodeError)
    return { kind: "rule", message, line: lineOf(error.cause) };
  return { kind: "other", message: message.replace(ADVICE_ON_OPTIONS, "") };
}

/** A rule is loaded from a blob, and is the only code that runs from one. */
function lineOf(thrown: unknown): number | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const [, line] = /blob:\S+:(\d+):\d+/.exec(thrown.stack ?? "") ?? [];
  return line ? Number(line) : reportedLine(thrown);
}

/** A syntax error has no stack. The browser tells its place only to those who listen for uncaught errors. */
function reportedLine(error: Error): number | undefined {
  let line: number | undefined;
  const listen = (event: ErrorEvent): void => {
    event.preventDefault();
    if (event.filename.startsWith("blob:")) line = event.lineno;
  };
  addEventListener("error", listen, { once: true });
  reportError(error);
  return line;
}
