// Splits MPS text into cards, its lines, and each card into fields: by blanks (free) or by column (fixed).
import type { SourceRange } from "@pivotkit/core";
import { Mistake, type Span } from "../reading/source.ts";

export type Layout = "free" | "fixed";

/** One line, with its first six words. A single match a line is quick even before the optimiser has run. */
const LINE =
  /[^\S\n]*(\S+)?(?:[^\S\n]+(\S+))?(?:[^\S\n]+(\S+))?(?:[^\S\n]+(\S+))?(?:[^\S\n]+(\S+))?(?:[^\S\n]+(\S+))?[^\n]*/y;

/** The six fields of the fixed layout, and the blanks that must part them. Past column 61 is a comment. */
const FIXED = /^ (..) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.{12})(?:\s|$)/;
const COMMENT = /^(?:[$*#!]|\/[/*])/;
/** A row and a value past the last field are data that no layout has room for, not a comment. */
const THIRD_PAIR = /^\s+\S+\s+[-+]?\.?\d\S*$/;
const SPACE = 32;
const FIXED_WIDTH = 61;
const FIXED_COMMENT_COLUMNS = [14, 39];

/** `*` opens a comment line. People also use `#` and `$`, which may start a name, so they must stand apart. */
function isComment(firstCharacter: string, firstWord: string): boolean {
  if (firstCharacter === "*" || firstWord === "*") return true;
  return firstWord === firstCharacter && (firstWord === "#" || firstWord === "$");
}

/** A cursor over the cards. Blank lines and comment lines are passed over. */
export class Cards {
  /** The card's fields from index 1; those it lacks are undefined. */
  fields: string[] = [];
  count = 0;
  from = 0;
  to = -1;
  private line = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get indented(): boolean {
    return this.fields[0].charCodeAt(0) !== this.fields[1].charCodeAt(0);
  }

  /** Moves to the next card and splits it by blanks. False at the end of the text. */
  next(): boolean {
    while (this.to < this.text.length) {
      this.from = LINE.lastIndex = this.to + 1;
      const fields = LINE.exec(this.text) as string[];
      this.to = LINE.lastIndex;
      this.line++;
      if (fields[1] === undefined || isComment(fields[0][0], fields[1])) continue;
      let count = 6;
      while (fields[count] === undefined) count--;
      this.fields = fields;
      this.count = count;
      return true;
    }
    return false;
  }

  /** Splits the card by column instead. A blank name in the second field is kept, as an empty string. */
  splitByColumn(hasType: boolean): void {
    let card = this.fields[0].trimEnd();
    const comment = FIXED_COMMENT_COLUMNS.find((column) => card.startsWith(" $", column - 1));
    card = card.slice(0, comment).padEnd(FIXED_WIDTH);
    const match = FIXED.exec(card);
    if (!match || (!hasType && match[1] !== "  ") || THIRD_PAIR.test(card.slice(FIXED_WIDTH))) {
      throw new Mistake(this.range(), "This line does not keep to the columns of fixed MPS.");
    }
    const fields = match.slice(hasType ? 1 : 2).map((field) => field.trim());
    const nameIndex = hasType ? 1 : 0;
    this.fields = [card, ...fields.filter((field, i) => field !== "" || i === nameIndex)];
    this.count = this.fields.length - 1;
  }

  /** Whether this field starts as a trailing comment does. A name may start so too. */
  isCommentAt(index: number): boolean {
    return index <= this.count && COMMENT.test(this.fields[index]);
  }

  /** Drops a trailing comment that starts at this field, if there is one. */
  dropCommentAt(index: number): void {
    if (this.isCommentAt(index)) this.count = index - 1;
  }

  /** The card without the blanks around it. */
  range(): SourceRange {
    const card = this.fields[0];
    let indent = 0;
    let end = card.length;
    while (card.charCodeAt(indent) <= SPACE && indent + 1 < end) indent++;
    while (card.charCodeAt(end - 1) <= SPACE && end > indent + 1) end--;
    return { from: this.from + indent, to: this.from + end, line: this.line, column: indent + 1 };
  }

  /** The place of one field. */
  span(index: number): Span {
    let from = 0;
    let to = 0;
    for (let i = 1; i <= index; i++) {
      from = this.fields[0].indexOf(this.fields[i], to);
      to = from + this.fields[i].length;
    }
    return { from: this.from + from, to: this.from + to };
  }

  /** The card from this field to its end. */
  rest(index: number): string {
    return index > this.count ? "" : this.text.slice(this.span(index).from, this.to).trimEnd();
  }
}
