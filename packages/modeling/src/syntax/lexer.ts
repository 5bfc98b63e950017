// Makes the tokens that Chevrotain's parsers read. Its own lexer is a third of its size, for modes, line
// counts and an analysis of the patterns that would cost more than lexing a small model.
import { createToken, type IToken, type TokenType } from "chevrotain";

/** A regular expression, or a function that gives the text of the token that starts at an offset. */
export type Pattern = RegExp | ((text: string, offset: number) => string | undefined);

export type Lexer = (text: string) => IToken[];

export function tokenTypes<Name extends string>(names: readonly string[]): Record<Name, TokenType> {
  return Object.fromEntries(names.map((name) => [name, createToken({ name })])) as Record<Name, TokenType>;
}

/** The patterns are tried in order, and the last must match any character. A `Space` makes no token. */
export function lexerOf(
  patterns: Readonly<Record<string, Pattern>>,
  types: Readonly<Record<string, TokenType>>,
): Lexer {
  const rules = Object.entries(patterns).map(([name, pattern]) => ({
    tokenType: types[name],
    pattern: pattern instanceof RegExp ? new RegExp(pattern, `${pattern.flags}y`) : pattern,
  }));
  return (text) => {
    const tokens: IToken[] = [];
    for (let startOffset = 0; startOffset < text.length;) {
      let [k, image] = [0, matchAt(rules[0].pattern, text, startOffset)];
      while (image === undefined) image = matchAt(rules[++k].pattern, text, startOffset);
      const { tokenType } = rules[k];
      if (tokenType !== types.Space)
        tokens.push({ image, startOffset, tokenTypeIdx: tokenType.tokenTypeIdx as number, tokenType });
      startOffset += image.length;
    }
    return tokens;
  };
}

function matchAt(pattern: Pattern, text: string, offset: number): string | undefined {
  if (typeof pattern === "function") return pattern(text, offset);
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
}
