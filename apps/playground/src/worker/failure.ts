import { RuleError } from "@pivotkit/core";
import type { Failure } from "./protocol.ts";

/** The reader's rule code does not load, or is not a rule. */
export class RuleCodeError extends Error {}

/** Advice about options of the command line and the library, which the page does not have. */
const ADVICE_ON_OPTIONS = / Use [^.]*--.*$/s;

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof RuleError || error instanceof RuleCodeError) return { kind: "rule", message };
  return { kind: "other", message: message.replace(ADVICE_ON_OPTIONS, "") };
}
