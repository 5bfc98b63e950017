import { type Diagnostic, ModelError } from "@pivotkit/core";
import { type Format, parse, type ParsedProblem, sourceText, type Token, tokenize } from "@pivotkit/modeling";
import { declaredNames } from "@pivotkit/modeling/internal";
import type { Attachment } from "../keep/attachment.ts";

/** A model's text, its data, and its format unless that is to be detected. */
export interface Source {
  model: string;
  format?: Format;
  data?: Attachment[];
}

export interface ModelSize {
  variables: number;
  constraints: number;
  integers: number;
  /** Whether the solver is given something other than what is written. */
  isExpanded: boolean;
}

/** What the parser made of a text. It has a size only if it has no errors. */
export interface Reading {
  diagnostics: readonly Diagnostic[];
  size?: ModelSize;
}

/** A longer text is a file, not something typed, and would be slow to tokenise at each keystroke. */
const MAX_TOKENISED_LENGTH = 50_000;

/** The section of MPS, the comment of CPLEX or the brace of JSON, none of which the tokens know. */
const FOREIGN = /^(?:ROWS\b|[ \t]*[\\{])/m;

let latest: (Source & { dataKey: string; problem: ParsedProblem }) | undefined;

export function problemOf({ model, format, data }: Source): ParsedProblem {
  const dataKey = JSON.stringify(data ?? []);
  if (latest?.model !== model || latest.format !== format || latest.dataKey !== dataKey) {
    const problem = parse(model, { format, data: data?.flatMap(({ sources }) => sources) });
    latest = { model, format, dataKey, problem };
  }
  return latest.problem;
}

export async function decode({ file }: { file: Blob }): Promise<string> {
  return sourceText(await file.arrayBuffer());
}

/** The tokens of a text in the model language, and `undefined` for any other. */
export function tokens({ model }: { model: string }): Token[] | undefined {
  return model.length <= MAX_TOKENISED_LENGTH && !FOREIGN.test(model) ? tokenize(model) : undefined;
}

export function names({ model }: { model: string }): ReturnType<typeof declaredNames> {
  return model.length <= MAX_TOKENISED_LENGTH ? declaredNames(model) : [];
}

export function read(source: Source): Reading {
  try {
    const { warnings, variables, constraints, families } = problemOf(source);
    const integers = variables.filter(({ integer }) => integer).length;
    const isExpanded = families !== undefined || [...variables, ...constraints].some(({ helper }) => helper);
    const notes = source.data?.flatMap((file) => file.notes) ?? [];
    return {
      diagnostics: [
        ...warnings.map(forThePage),
        ...notes.map((message) => ({ severity: "warning" as const, message })),
      ],
      size: { variables: variables.length, constraints: constraints.length, integers, isExpanded },
    };
  } catch (error) {
    if (error instanceof ModelError) return { diagnostics: error.diagnostics.map(forThePage) };
    throw error;
  }
}

/** Here the format is a menu below the editor, not a flag. */
function forThePage(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, hint: diagnostic.hint?.replaceAll("--format", "the format") };
}
