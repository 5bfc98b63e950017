import { type Diagnostic, ModelError } from "@pivotkit/core";
import { type Format, parse, type ParsedProblem, sourceText, type Token, tokenize } from "@pivotkit/modeling";

/** A model's text, and its format unless that is to be detected. */
export interface Source {
  model: string;
  format?: Format;
}

export interface ModelSize {
  variables: number;
  constraints: number;
  integers: number;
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

let latest: (Source & { problem: ParsedProblem }) | undefined;

export function problemOf({ model, format }: Source): ParsedProblem {
  if (latest?.model !== model || latest.format !== format)
    latest = { model, format, problem: parse(model, { format }) };
  return latest.problem;
}

export async function decode({ file }: { file: Blob }): Promise<string> {
  return sourceText(await file.arrayBuffer());
}

/** The tokens of a text in the model language, and `undefined` for any other. */
export function tokens({ model }: { model: string }): Token[] | undefined {
  return model.length <= MAX_TOKENISED_LENGTH && !FOREIGN.test(model) ? tokenize(model) : undefined;
}

export function read(source: Source): Reading {
  try {
    const { warnings, variables, constraints } = problemOf(source);
    const integers = variables.filter(({ integer }) => integer).length;
    return {
      diagnostics: warnings.map(forThePage),
      size: { variables: variables.length, constraints: constraints.length, integers },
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
