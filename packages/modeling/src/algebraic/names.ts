// What a name is in the model language, and the words that can also be keywords.

/** Stops short wherever the general pattern might go further. That one is slow to compile, and seldom needed. */
const ASCII_NAME = /[A-Za-z_]\w*(?![\w'[\u00aa-\uffff])/y;
let generalName: RegExp | undefined;

/** The name that starts at an offset, in the form Chevrotain asks of a custom pattern. */
export function matchName(text: string, offset: number): [string] | null {
  ASCII_NAME.lastIndex = offset;
  if (ASCII_NAME.test(text)) return [text.slice(offset, ASCII_NAME.lastIndex)];
  const first = text[offset];
  if (first < "A" || (first > "z" && first < "ª")) return null;
  const part = "\\p{L}\\p{M}\\p{Nd}_₀-₉";
  generalName ??= new RegExp(`[\\p{L}_][${part}'′]*(?:\\[[${part},. -]+\\][${part}'′]*){0,20}`, "uy");
  generalName.lastIndex = offset;
  return generalName.test(text) ? [text.slice(offset, generalName.lastIndex)] : null;
}

const ASCII_WORD = /[A-Za-z_]\w*(?![\w'\u00aa-\uffff])/y;

/** As `matchName`, without any subscripts in brackets. */
export function matchWord(text: string, offset: number): [string] | null {
  ASCII_WORD.lastIndex = offset;
  if (ASCII_WORD.test(text)) return [text.slice(offset, ASCII_WORD.lastIndex)];
  const name = text[offset] < "\u0080" && !/\w/.test(text[offset]) ? null : matchName(text, offset);
  return name && [name[0].split("[")[0]];
}

/** Subscripts, and the italic and full-width letters that equation editors paste. */
const STYLED = /[₀-ₜᵢ-ᵪⱼℎ０-ｚ\u{1d400}-\u{1d7ff}]/gu;

/** One spelling for each name: `x₁` is `x1`, and `x[1, 2]` is `x[1,2]`. */
export function normalName(image: string): string {
  if (!/\W/.test(image)) return image;
  return image
    .replace(STYLED, (character) => character.normalize("NFKC"))
    .replace(/ +/g, " ")
    .replace(/ ?([[,\]]) ?/g, "$1")
    .replaceAll("′", "'")
    .normalize("NFC");
}

export const SENSE: RegExp = /^(?:max|min)(?:imi[sz]e|imum)?$/i;
export const FREE: RegExp = /^(?:free|urs|unrestricted)$/i;
export const BINARY: RegExp = /^bin(?:ary|aries)?$/i;
export const KIND: RegExp = /^(?:free|urs|unrestricted|int|integers?|bin|binary|binaries)$/i;
export const INFINITY: RegExp = /^(?:inf|infinity|∞)$/i;

/** Alone on a line these only divide a model into parts. */
export const HEADING: RegExp = /^(?:end|constraints|bounds|where|with|and)$/i;

/** Whether a name reads back as itself wherever it stands. */
export function isPlainName(name: string): boolean {
  if (matchName(name, 0)?.[0] !== name || normalName(name) !== name) return false;
  return ![SENSE, KIND, INFINITY, HEADING, /^st$/i].some((keyword) => keyword.test(name));
}
