// The tokens of a text that has sets, sums or functions. Nothing that marks a text so was valid in plain
// algebra, and a text without a mark is lexed as plain algebra, so its meaning cannot change.
import type { IToken } from "chevrotain";
import { MAX_TOKENS } from "../../reading/limits.ts";
import { lexIndexed, retype, vocabulary } from "../lexer.ts";
import { matchName, normalName } from "../names.ts";
import { hasTooManyTokens } from "../size.ts";
import { appendUncommented } from "../token-stream.ts";
import { BracketedTokens } from "./brackets.ts";
import { type DeclaredName, markDeclarations } from "./declarations.ts";
import { KeywordMarker } from "./keywords.ts";

export interface IndexedTokens {
  tokens: IToken[];
  comments: IToken[];
  declared: DeclaredName[];
  /** False if the only marks are such as pasted prose has too, as in `xj >= 0 for j in 1..4`. */
  isCertain: boolean;
}

/** A comment of any format, or else what may be a mark. Most texts have none, and are never lexed for one. */
const COMMENT_OR_MARK =
  /(?:#|\/\/|^[ \t]*(?:[!%]|\\ )).*|\/\*[^]*?(?:\*\/|$(?![^]))|(?<![a-z_])((?:set|param|var)[^\S\n]+[^\s+*/<>=-]|(?:sum|abs|floor|ceil|size|min|max)\s*\(|(?:or|then|else|mod|for)\b)|(\.\.|∀)/gim;

function mayBeIndexed(text: string): boolean {
  for (const [, word, sign] of text.matchAll(COMMENT_OR_MARK)) if (word ?? sign) return true;
  return false;
}

/** Undefined for a text in plain algebra. */
export function indexedTokens(text: string): IndexedTokens | undefined {
  if (!mayBeIndexed(text) || (text.length > MAX_TOKENS && hasTooManyTokens(text))) return undefined;
  const t = vocabulary();
  const lexed = lexIndexed(text);
  for (const token of lexed) {
    if (token.tokenType === t.Word) retype(token, t.Name);
    else if (token.tokenType === t.Digits) retype(token, t.Numeral);
  }
  const split = new BracketedTokens(appendUncommented([], lexed));
  const declared = markDeclarations(split);
  const families = new Set(declared.filter(({ subscripts }) => subscripts > 0).map(({ name }) => name));
  const { marked, evidence } = new KeywordMarker(
    new BracketedTokens(joined(split, families, text)),
    declared.length > 0,
  );
  if (declared.length === 0 && evidence === "none") return undefined;
  const comments = lexed.filter(({ tokenType }) => tokenType === t.Comment);
  return { tokens: marked, comments, declared, isCertain: declared.length > 0 || evidence === "strong" };
}

/** The sets, parameters and variables that a text in the model language declares, for completion. It accepts any text. */
export function declaredNames(text: string): DeclaredName[] {
  return indexedTokens(text)?.declared ?? [];
}

/** Whether a text can only be meant as an indexed model. */
export function isIndexed(text: string): boolean {
  return indexedTokens(text)?.isCertain ?? false;
}

/**
 * Joins what plain algebra takes as one token: `x[1,2]`, unless `x` is a family, and the mistake `1,5` outside
 * brackets. Inside brackets it drops line breaks and a last comma.
 */
function joined(tokens: BracketedTokens, families: ReadonlySet<string>, text: string): IToken[] {
  const t = vocabulary();
  const { list } = tokens;
  const kept: IToken[] = [];
  /** The position at which the outermost open bracket closes. */
  let close = 0;
  const endOf = (i: number): number => list[i].startOffset + list[i].image.length;
  for (let i = 0; i < list.length; i++) {
    const token = list[i];
    const { tokenType, startOffset } = token;
    close = Math.max(close, tokens.closerOf(i));
    if (i < close && tokenType === t.Newline) continue;
    if (
      i < close &&
      tokenType === t.Comma &&
      tokens.is(tokens.pastBreaks(i + 1), t.CloseSquare, t.CloseBrace)
    )
      continue;
    if (isFiller(tokens, i)) continue;
    kept.push(token);
    if (tokenType === t.Numeral) {
      const isCut = (): boolean =>
        tokens.is(i + 1, t.Comma) &&
        /^\d/.test(list[i + 2]?.image) &&
        tokens.isAttached(i + 1) &&
        tokens.isAttached(i + 2);
      // No item of a list starts with a zero, as the `000` of `1,000` does.
      while (isCut() && (i > close || /^0\d\d$/.test(list[i + 2].image)))
        token.image = text.slice(startOffset, endOf((i += 2)));
    }
    if (tokenType !== t.Name || !tokens.is(i + 1, t.OpenSquare)) continue;
    const isLabel = i > close && tokens.is(tokens.after(i + 1), t.Colon);
    const isFamily = families.has(normalName(token.image)) && !isLabel;
    const [whole] = (!isFamily && matchName(text, startOffset)) || [token.image];
    if (whole === token.image) retype(token, t.Stem);
    else for (token.image = whole; list[i + 1]?.startOffset < startOffset + whole.length;) i++;
  }
  return kept;
}

/** The comma and the `all` of `x[i] >= 1, for all i in S`. */
function isFiller(tokens: BracketedTokens, i: number): boolean {
  const isAll = (k: number): boolean =>
    /^(?:all|each)$/.test(tokens.word(k)) && tokens.word(k - 1) === "for" && isBinding(k + 1);
  const isBinding = (k: number): boolean =>
    k < tokens.list.length && /^(?:in|∈)$/.test(tokens.list[tokens.after(k)]?.image);
  if (!tokens.is(i, vocabulary().Comma)) return tokens.word(i - 1) === "for" && isAll(i);
  return tokens.word(i + 1) === "for" && (isBinding(i + 2) || isAll(i + 2));
}
