// The Chevrotain lexer of a MathProg statement. Few words are reserved; the rest are keywords only in their place.
import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";
import { retype } from "../algebraic/lexer.ts";

type Lexed =
  | "Space" | "SubjectTo" | "Name" | "Numeral" | "Additive" | "Power" | "Multiplicative" | "Comma"
  | "OpenSquare" | "CloseSquare" | "Open" | "Close" | "OpenBrace" | "CloseBrace" | "Test" | "Assign"
  | "Colon" | "And" | "Or" | "Not" | "Join" | "Dots" | "Text" | "Unknown"; // prettier-ignore

/** The lexer tries these in order. */
const PATTERNS: Readonly<Record<Lexed, RegExp>> = {
  Space: /\s+|#[^\n]*|\/\*[^]*?\*\//,
  SubjectTo: /s\.t\./,
  Name: /[A-Za-z_]\w*/,
  Numeral: /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/,
  Additive: /[+-]/,
  Power: /\^|\*\*/,
  Multiplicative: /[*/]/,
  Comma: /,/,
  OpenSquare: /\[/,
  CloseSquare: /]/,
  Open: /\(/,
  Close: /\)/,
  OpenBrace: /{/,
  CloseBrace: /}/,
  Test: /<[=>]?|>=?|==?|!=/,
  Assign: /:=/,
  Colon: /:/,
  And: /&&/,
  Or: /\|\|/,
  Not: /!/,
  Join: /&/,
  Dots: /\.\./,
  Text: /'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*"/,
  Unknown: /[^]/,
};

const CONTEXTUAL = [
  "Set", "Param", "Var", "Sense", "Check", "Type", "Default", "Dimen", "Function", "Iterated", "Quantifier", "SetOf",
  "By", "Cross", "Inter", "Union", "Less", "If", "Then", "Else", "In", "Within", "Infinity",
] as const; // prettier-ignore

type TypeName = Lexed | (typeof CONTEXTUAL)[number];
export type Vocabulary = Record<TypeName, TokenType>;

type Keywords = Readonly<Record<string, TypeName>>;

const RESERVED: Keywords = {
  and: "And", or: "Or", not: "Not", by: "By", cross: "Cross", inter: "Inter", union: "Union", diff: "Union",
  symdiff: "Union", div: "Multiplicative", mod: "Multiplicative", less: "Less", if: "If", then: "Then", else: "Else",
  in: "In", within: "Within", Infinity: "Infinity",
}; // prettier-ignore
const OPENING: Keywords = { set: "Set", param: "Param", var: "Var", minimize: "Sense", maximize: "Sense", check: "Check" }; // prettier-ignore
const ATTRIBUTES: Keywords = { integer: "Type", binary: "Type", logical: "Type", symbolic: "Type", default: "Default", dimen: "Dimen" }; // prettier-ignore
const BEFORE_BRACES: Keywords = { sum: "Iterated", prod: "Iterated", min: "Iterated", max: "Iterated", forall: "Quantifier", exists: "Quantifier", setof: "SetOf" }; // prettier-ignore

let built: { vocabulary: Vocabulary; lexer: Lexer } | undefined;

function build(): NonNullable<typeof built> {
  const lexed = Object.entries(PATTERNS).map(([name, pattern]) =>
    createToken({ name, pattern, line_breaks: false, ...(name === "Space" && { group: Lexer.SKIPPED }) }),
  );
  const all = [...lexed, ...CONTEXTUAL.map((name) => createToken({ name, pattern: Lexer.NA }))];
  const vocabulary = Object.fromEntries(all.map((type) => [type.name, type])) as Vocabulary;
  return {
    vocabulary,
    lexer: new Lexer(lexed, { positionTracking: "onlyOffset", safeMode: true, skipValidations: true }),
  };
}

/** The token types, built on first use. */
export function vocabulary(): Vocabulary {
  return (built ??= build()).vocabulary;
}

export function isKeyword(word: string): boolean {
  return [RESERVED, OPENING, ATTRIBUTES].some((keywords) => Object.hasOwn(keywords, word));
}

/** The tokens of the statement between two offsets, without any `subject to` before it. */
export function lexStatement(text: string, from: number, to: number): IToken[] {
  const { lexer, vocabulary: t } = (built ??= build());
  const { tokens } = lexer.tokenize(text.slice(from, to));
  const isConstraint =
    tokens[0].tokenType === t.SubjectTo ||
    (/^subj(?:ect)?$/.test(tokens[0].image) && tokens[1]?.image === "to");
  if (isConstraint) tokens.splice(0, tokens[0].tokenType === t.SubjectTo ? 1 : 2);
  const declares = !isConstraint && /^(?:set|param|var)$/.test(tokens[0].image);
  const nameAt =
    !isConstraint && Object.hasOwn(OPENING, tokens[0].image) && tokens[0].image !== "check" ? 1 : 0;
  for (const [i, token] of tokens.entries()) {
    token.startOffset += from;
    if (token.tokenType !== t.Name) continue;
    const typeIn = (keywords: Keywords): TypeName | undefined =>
      Object.hasOwn(keywords, token.image) ? keywords[token.image] : undefined;
    const next = tokens[i + 1]?.tokenType;
    let type = typeIn(RESERVED) ?? (i === 0 && !isConstraint ? typeIn(OPENING) : undefined);
    if (i > nameAt && declares) type ??= typeIn(ATTRIBUTES);
    if (i > nameAt)
      type ??= next === t.OpenBrace ? typeIn(BEFORE_BRACES) : next === t.Open ? "Function" : undefined;
    if (type) retype(token, t[type]);
  }
  return tokens;
}

export function unquote(image: string): string {
  return image.slice(1, -1).replaceAll(image[0].repeat(2), image[0]);
}
