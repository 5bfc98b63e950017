// Every way a command can fail, turned into a message and an exit code.
import { ModelError, OptionError, RuleError } from "@pivotkit/core";
import { LimitReached } from "@pivotkit/core/engine";
import { CommanderError } from "commander";
import { EXIT } from "./exit-codes.ts";
import { causeOf } from "./files.ts";
import { showDiagnostics, SourceError } from "./inputs.ts";
import { showDiagnostic, warn } from "./terminal.ts";

/** Shows an error, with no stack trace unless PIVOTKIT_DEBUG is set, and returns the exit code for it. */
export function showFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  if (process.env.PIVOTKIT_DEBUG) warn(stackOf(error));
  if (showBadInput(error)) return EXIT.badInput;
  if (error instanceof LimitReached) showError(error.message);
  else showError(String(error), "This is a fault in pivotkit. Set PIVOTKIT_DEBUG=1 for details to report.");
  return EXIT.noAnswer;
}

function showBadInput(error: unknown): boolean {
  if (error instanceof SourceError) showDiagnostics(error.source, error.diagnostics);
  else if (error instanceof ModelError) error.diagnostics.forEach((diagnostic) => showDiagnostic(diagnostic));
  else if (error instanceof OptionError || error instanceof RuleError) showError(error.message);
  else return false;
  return true;
}

/** A reader that stops early, as `head` does, ends the command quietly. A full disk does not. */
export function endOnBrokenOutput(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    showError(`Cannot write the output: ${causeOf(error)}.`);
    process.exit(EXIT.badInput);
  });
  process.stderr.on("error", () => {});
}

function showError(message: string, hint?: string): void {
  showDiagnostic({ severity: "error", message, hint });
}

function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause === undefined ? `${error.stack}` : `${error.stack}\ncaused by ${stackOf(error.cause)}`;
}
