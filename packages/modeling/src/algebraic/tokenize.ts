import { spanOf, type Vocabulary } from "./lexer.ts";
import { INFINITY } from "./names.ts";
import { splitStatements } from "./statements.ts";
import { lexInPieces, TokenStream } from "./token-stream.ts";

/** A stretch of a model's text and its part in the language. */
export interface Token {
  /** What to highlight it as. */
  kind:
    | "keyword"
    | "label"
    | "variable"
    | "number"
    | "operator"
    | "relation"
    | "punctuation"
    | "comment"
    | "invalid";
  /** Offset of the first character. */
  from: number;
  /** Offset just past the last character. */
  to: number;
}

const KINDS: Partial<Record<keyof Vocabulary, Token["kind"]>> = {
  Sense: "keyword",
  Kind: "keyword",
  Heading: "keyword",
  Label: "label",
  Name: "variable",
  Numeral: "number",
  Plus: "operator",
  Minus: "operator",
  Times: "operator",
  Slash: "operator",
  Power: "operator",
  Relation: "relation",
  Comment: "comment",
  Unknown: "invalid",
};

/** The tokens of a text in the model language, in order, for highlighting. It accepts any text. */
export function tokenize(text: string): Token[] {
  const pieces = Array.from(lexInPieces(text));
  // Splitting marks the keywords and labels.
  Array.from(splitStatements(new TokenStream(text, pieces.values())));
  return pieces
    .flat()
    .filter(({ tokenType }) => tokenType.name !== "Newline")
    .map((token) => {
      const kind = KINDS[token.tokenType.name as keyof Vocabulary] ?? "punctuation";
      return { kind: kind === "variable" && INFINITY.test(token.image) ? "number" : kind, ...spanOf(token) };
    });
}
