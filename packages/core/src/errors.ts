/** A stretch of a model's text. Offsets count UTF-16 code units from 0; lines and columns count from 1. */
export interface SourceRange {
  /** Offset of the first character. */
  from: number;
  /** Offset just past the last character. */
  to: number;
  /** Line of the first character. */
  line: number;
  /** Column of the first character. */
  column: number;
}

/** One finding about a model. */
export interface Diagnostic {
  /** An error stops the model from being read; a warning does not. */
  severity: "error" | "warning";
  /** The cause. For a plain object it starts with the path of the value at fault. */
  message: string;
  /** The likely fix. */
  hint?: string;
  /** The place, for a model that came from text. */
  range?: SourceRange;
}

/** A diagnostic on one line: place, cause and fix. */
export function describeDiagnostic({ message, hint, range }: Diagnostic): string {
  const place = range ? `line ${range.line}, column ${range.column}: ` : "";
  return place + message + (hint ? ` ${hint}` : "");
}

/** How many items of a list a message shows. */
const MOST_LISTED = 5;

/** The start of a list, for a message. */
export function firstFew(items: readonly (string | number)[]): string {
  return items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? ", …" : "");
}

/** A model cannot be read, or is not one that pivotkit solves. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  /** Everything found, in source order. At least one is an error. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[] | string) {
    const all: readonly Diagnostic[] =
      typeof diagnostics === "string" ? [{ severity: "error", message: diagnostics }] : diagnostics;
    const errors = all.filter(({ severity }) => severity === "error");
    super(errors.map(describeDiagnostic).join("\n"));
    this.diagnostics = all;
  }
}

/** An option has a value that is unknown, out of range or at odds with another option or the model. */
export class OptionError extends Error {
  override readonly name = "OptionError";
}

/** A pivot rule threw, or returned something other than one of its candidates. */
export class RuleError extends Error {
  override readonly name = "RuleError";
  /** The name of the rule at fault. */
  readonly rule: string;

  constructor(rule: string, fault: string, options?: ErrorOptions) {
    super(`Rule "${rule}" ${fault}`, options);
    this.rule = rule;
  }
}
