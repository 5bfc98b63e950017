// The Chevrotain lexer of the model language. Keywords are lexed as names, since any of them may be a
// variable; statements.ts gives them their own token types from their context.
import { createToken, type IToken, type ITokenConfig, Lexer, type TokenType } from "chevrotain";
import type { Span } from "../reading/source.ts";
import { matchName, matchWord } from "./names.ts";

type Lexed =
  | "Space" | "Name" | "Numeral" | "Plus" | "Minus" | "Newline" | "Relation" | "Colon" | "Semicolon" | "Comma"
  | "Open" | "Close" | "Comment" | "Times" | "Slash" | "Power" | "Raised" | "Arrow" | "SubjectTo" | "FullStop" | "Unknown"; // prettier-ignore
/** Only a text that may have sets or functions is lexed for these. */
type Indexed =
  | "Word" | "Digits" | "Text" | "OpenSquare" | "CloseSquare" | "OpenBrace" | "CloseBrace" | "Dots" | "Test"; // prettier-ignore

const INDEXED_KEYWORDS = [
  "Set", "Param", "Var", "Default", "Stem", "Function", "Group", "Maps",
  "For", "In", "NotIn", "If", "Then", "Else", "And", "Or", "Not", "Mod",
] as const; // prettier-ignore
const CONTEXTUAL = ["Sense", "Label", "Kind", "Heading"] as const;
type Contextual = (typeof CONTEXTUAL)[number] | (typeof INDEXED_KEYWORDS)[number];

export type Vocabulary = Record<Lexed | Indexed | Contextual, TokenType>;

let types: Vocabulary | undefined;
let indexedTypes: Set<string> | undefined;
let plainLexer: Lexer | undefined;
let indexedLexer: Lexer | undefined;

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
    Power: /\^|\*\*/,
    Raised: /[²³¹⁰⁴-⁹]+/,
    Times: /[*·×⋅∙∗]/,
    Slash: /[/÷⁄∕]/,
    FullStop: /\.(?=[ \t\r]*(?:\n|$))/,
    Unknown: /\.{2,}|!=|<>|\\[a-zA-Z]+|[\ud800-\udbff][\udc00-\udfff]|[^]/,
  };
}

/** These are tried before the others. A word is a name without its brackets, and digits take in no comma. */
function indexedPatterns(): Record<Indexed, ITokenConfig["pattern"]> {
  return {
    Digits: /(?:\d+(?:_\d+)*(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/,
    Word: { exec: matchWord },
    OpenSquare: /\[/,
    CloseSquare: /]/,
    OpenBrace: /{/,
    CloseBrace: /}/,
    Dots: /\.\.(?!\.)/,
    Test: /!=|<>|≠/,
    Text: /"[^"\n]*"|'[^'\n]*'|[“„][^“”\n]*[“”]|‘[^’\n]*’/,
  };
}

/** The token types, built on first use. */
export function vocabulary(): Vocabulary {
  if (types) return types;
  const contextual = Object.fromEntries([...CONTEXTUAL, ...INDEXED_KEYWORDS].map((name) => [name, Lexer.NA]));
  const entries = Object.entries({ ...patterns(), ...indexedPatterns(), ...contextual }).map(
    ([name, pattern]) => {
      const group = name === "Space" ? { group: Lexer.SKIPPED } : {};
      return [name, createToken({ name, pattern, line_breaks: false, ...group })];
    },
  );
  return (types = Object.fromEntries(entries) as Vocabulary);
}

function lexerOf(names: readonly string[]): Lexer {
  // Safe mode skips an analysis of the patterns that would cost more than lexing a small model.
  const options = { positionTracking: "onlyOffset", safeMode: true, skipValidations: true } as const;
  return new Lexer(
    [...new Set(names)].map((name) => vocabulary()[name as keyof Vocabulary]),
    options,
  );
}

/** Every character is part of some token, so lexing cannot fail. */
export function lex(text: string): IToken[] {
  return (plainLexer ??= lexerOf(Object.keys(patterns()))).tokenize(text).tokens;
}

/** As `lex`, with the brackets and signs of indexed models. */
export function lexIndexed(text: string): IToken[] {
  indexedLexer ??= lexerOf([
    "Space",
    "SubjectTo",
    ...Object.keys(indexedPatterns()),
    ...Object.keys(patterns()),
  ]);
  return indexedLexer.tokenize(text).tokens;
}

/** Whether only an indexed model has tokens of this type. */
export function isIndexedType({ name }: TokenType): boolean {
  indexedTypes ??= new Set([...Object.keys(indexedPatterns()), ...INDEXED_KEYWORDS]);
  return indexedTypes.has(name);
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
