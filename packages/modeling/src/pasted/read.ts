import { ModelError } from "@pivotkit/core";
import { indexedTokens } from "../algebraic/indexed/tokens.ts";
import { vocabulary } from "../algebraic/lexer.ts";
import { readAlgebraic, readIndexed } from "../algebraic/read.ts";
import type { ParsedProblem } from "../parsed-problem.ts";
import { attempt, withWarnings } from "../reading/attempt.ts";
import { LONGEST_BY_HAND } from "../reading/limits.ts";
import { declaresAfterEnd, isLindo } from "./lindo.ts";
import type { Rewriting } from "./rewriting.ts";
import { tidy } from "./tidy.ts";

const LABELLED_LIST = /\p{L} ?: ?[\p{L}\d_]{1,60} ?,/u;

/**
 * Reads the model language. An indexed model is never tidied, as its `for` and its brackets are not prose.
 * @param readPlain Reads a text that has no sets, sums or functions.
 */
export function readLanguage(
  text: string,
  readPlain: (text: string) => ParsedProblem = readPasted,
): ParsedProblem {
  const indexed = indexedTokens(text);
  if (!indexed) return readPlain(text);
  if (indexed.declared.length > 0) return readIndexed(text, indexed);
  // Whatever is valid as plain algebra is read so, even with variables named `or` and `if`.
  const plain = attempt(() => (indexed.isCertain ? readAlgebraic(text) : readPlain(text)));
  if (!(plain instanceof ModelError)) return plain;
  // A sign that no indexed model has, such as a command of LaTeX, shows which errors are the text's own.
  if (!indexed.isCertain && indexed.tokens.some(({ tokenType }) => tokenType === vocabulary().Unknown))
    throw plain;
  return readIndexed(text, indexed);
}

/** Reads algebra as it is written or, if that gives an error or a warning, as it is once tidied. */
function readPasted(text: string): ParsedProblem {
  if (text.length > LONGEST_BY_HAND) return readAlgebraic(text);
  const plain = attempt(() => readAlgebraic(text));
  if (plain instanceof ModelError) return readDraft(tidy(text));
  if (!mayBeMisread(text, plain)) return plain;
  const draft = tidy(text);
  const tidied = attempt(() => readDraft(draft));
  return tidied instanceof ModelError ? plain : tidied;
}

/** Tidying has many patterns to compile, which a `<` for `<=` is no reason to wait for. */
function mayBeMisread(text: string, { objective, warnings }: ParsedProblem): boolean {
  // `Maximizar: z = 3x + 2y` is valid as a labelled constraint, and `enteras: x, y >= 0` as bounds.
  if (declaresAfterEnd(text) || (!objective && text.includes(":")) || LABELLED_LIST.test(text)) return true;
  const isOnlyStrict = warnings.every(
    ({ range }) => range && /^[<>]$/.test(text.slice(range.from, range.to)),
  );
  return warnings.length > 0 && (!isOnlyStrict || isLindo(text));
}

function readDraft(draft: Rewriting): ParsedProblem {
  return withWarnings(draft.source.finish(), () => readAlgebraic(draft.text, draft));
}
