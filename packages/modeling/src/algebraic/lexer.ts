// The Chevrotain lexer of the model language. Keywords are lexed as names, since any of them may be a
// variable; statements.ts gives them their own token types from their context.
import { createToken, type IToken, type ITokenConfig, Lexer, type TokenType } from "chevrotain";
import type { Span } from "../reading/source.ts";
import { matchName } from "./names.ts";

type Lexed =
  | "Space" | "Name" | "Numeral" | "Plus" | "Minus" | "Newline" | "Relation" | "Colon" | "Semicolon" | "Comma"
  | "Open" | "Close" | "Comment" | "Times" | "Slash" | "Power" | "Arrow" | "SubjectTo" | "FullStop" | "Unknown"; // prettier-ignore
type Contextual = "Sense" | "Label" | "Kind" | "Heading";

export type Vocabulary = Record<Lexed | Contextual, TokenType>;

let built: { vocabulary: Vocabulary; lexer: Lexer } | undefined;

/** The lexer tries these in order: the commonest first, and a longer token before its own beginning. */
function patterns(): Record<Lexed, ITokenConfig["pattern"]> {
  return {
    Space: /[ \t\r\f\v\u00a0\u00ad\u1680\u2000-\u200f\u202a-\u202f\u205f-\u2064\u3000\ufeff]+/,
    // A comma or `_` between digits is taken in, so that the parser can name the mistake.
    Numeral: /(?:\d+(?:[,_]\d+)*(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?|[¼-¾⅐-⅞∞]/,
    Plus: /[+＋]/,
    SubjectTo: /s\. ?t\b\.?|st\.(?!\w)/i,
    Name: { exec: matchName },
    Arrow: /--?>|→/,
    Minus: /[-−–—‐‑‒－]/,
    Newline: /[\n\u0085\u2028\u2029]+/,
    Relation: /[<>] ?=|=[<>=]?|<(?!>)|[>≤≥≦≧⩽⩾＝]/,
    Colon: /[:：]/,
    Semicolon: /[;；]/,
    Comma: /[,，]/,
    Open: /[(（]/,
    Close: /[)）]/,
    Comment: /(?:#|\/\/)[^\n]*|\/\*[^]*?(?:\*\/|$)/,
    Power: /\^|\*\*|[²³¹⁰⁴-⁹]+/,
    Times: /[*·×⋅∙∗]/,
    Slash: /[/÷⁄∕]/,
    FullStop: /\.(?=[ \t\r]*(?:\n|$))/,
    Unknown: /\.{2,}|!=|<>|\\[a-zA-Z]+|[\ud800-\udbff][\udc00-\udfff]|[^]/,
  };
}

function build(): NonNullable<typeof built> {
  const vocabulary: Record<string, TokenType> = {};
  for (const [name, pattern] of Object.entries(patterns())) {
    const group = name === "Space" ? { group: Lexer.SKIPPED } : {};
    vocabulary[name] = createToken({ name, pattern, line_breaks: false, ...group });
  }
  for (const name of ["Sense", "Label", "Kind", "Heading"])
    vocabulary[name] = createToken({ name, pattern: Lexer.NA });
  // Safe mode skips an analysis of the patterns that would cost more than lexing a small model.
  const options = { positionTracking: "onlyOffset", safeMode: true, skipValidations: true } as const;
  return { vocabulary: vocabulary as Vocabulary, lexer: new Lexer(Object.values(vocabulary), options) };
}

/** The token types, built on first use. */
export function vocabulary(): Vocabulary {
  return (built ??= build()).vocabulary;
}

/** Every character is part of some token, so lexing cannot fail. */
export function lex(text: string): IToken[] {
  return (built ??= build()).lexer.tokenize(text).tokens;
}

export function retype(token: IToken, type: TokenType): IToken {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
  return token;
}

/** From the start of one token to the end of another. */
export function spanOf(first: IToken, last: IToken = first): Span {
  return { from: first.startOffset, to: last.startOffset + last.image.length };
}
