// The values that an index or a member can have: numbers and words.
import type { Member } from "@pivotkit/core";
import { type ExactNumber, readDecimal } from "../exact-number.ts";
import { MAX_WORD_LENGTH } from "../reading/limits.ts";
import { Mistake, type Span } from "../reading/source.ts";

/** A member that is a text. One expansion has one object for each text, so `===` compares them. */
export class Word {
  readonly text: string;
  readonly id: number;
  /** Whether some set has been seen to have it. */
  isMember = false;

  constructor(text: string, id: number) {
    this.text = text;
    this.id = id;
  }

  /** The number that it spells, as `007` spells 7. */
  get number(): ExactNumber | undefined {
    return readDecimal(this.text);
  }

  toString(): string {
    return this.text;
  }
}

export type Atom = ExactNumber | Word;

export class Words {
  private readonly byText = new Map<string, Word>();
  /** Whether two lists of members could be spelled alike, through a comma in a word or a word of digits. */
  mayCollide = false;

  word(text: string): Word {
    let word = this.byText.get(text);
    if (word) return word;
    this.byText.set(text, (word = new Word(text, this.byText.size)));
    this.mayCollide ||= /,|^[-\d./e+]+$/.test(text);
    return word;
  }

  joined(parts: readonly Atom[], span: Span): Word {
    const text = parts.join("");
    if (text.length <= MAX_WORD_LENGTH) return this.word(text);
    throw new Mistake(span, `This text is past the limit of ${MAX_WORD_LENGTH} characters.`);
  }

  /** The member that a text stands for. `7` is a number, as it is in `1..9`, but `007` is a word. */
  member(text: string): Atom {
    const known = this.byText.get(text);
    if (known) return known;
    const number = Number(text);
    return Number.isFinite(number) && String(number) === text ? number : this.word(text.normalize("NFC"));
  }
}

export function toMember(atom: Atom): Member {
  return atom instanceof Word ? atom.text : atom;
}

/** `Leeds`, or `(Leeds, York)`. */
export function showTuple(tuple: readonly Atom[]): string {
  return tuple.length === 1 ? String(tuple[0]) : `(${tuple.join(", ")})`;
}

/** `ship[Leeds,York]` */
export function elementName(name: string, tuple: readonly Atom[]): string {
  if (tuple.length === 0) return name;
  const pieces = new Array<Member>(2 * tuple.length + 2);
  pieces[0] = name;
  for (let d = 0; d < tuple.length; d++) {
    pieces[2 * d + 1] = d === 0 ? "[" : ",";
    pieces[2 * d + 2] = toMember(tuple[d]);
  }
  pieces[pieces.length - 1] = "]";
  // A join gives one flat string. With + each of a million names would be a tree of pieces, three times the size.
  return pieces.join("");
}
