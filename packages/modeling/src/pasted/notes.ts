// Takes away the notes and units around a line, which the grammar would multiply into it.
import { KIND } from "../algebraic/names.ts";
import { quote } from "../reading/source.ts";
import {
  DIRECTION,
  isKeyword,
  LINE_START,
  NAME,
  NUMBER,
  pattern,
  RELATION,
  STATEMENT_END,
  SUBJECT_TO,
  VALUE_END,
  WORD_END,
  WORD_START,
  wordsOf,
} from "./patterns.ts";
import type { Rewriting } from "./rewriting.ts";
import { variablesOf } from "./variables.ts";

/** The text of a note has no relation. */
const PROSE = String.raw`[^()[\]{}<>=≤≥≦≧⩽⩾∈∀\n]`;

const UNITS =
  "(?:h|hrs?|hours?|min(?:ute)?s|days?|weeks?|units?|kg|g|mg|lbs?|oz|tons?|ft|ml|ha|acres?|dollars?|euros?|horas?|heures?|stunden|ore|час(?:а|ов)?|sat[ia]|unidades|unités|unità)";
/** These change the number before them. */
const MAGNITUDE = /^(?:hundred|thousand|[mb]illion|mil|mio|mln|bn|lakh|crore|dozen|percent)s?$/i;

export function dropNotes(draft: Rewriting): void {
  joinLabels(draft);
  const notes = notePatterns();
  const algebra = notes.reduce((text, note) => text.replace(note, ""), draft.text);
  const variables = variablesOf(algebra);
  const hasObjective = pattern`${WORD_START}${DIRECTION}`.test(algebra);
  const [leading, bracketed, marked, bare] = notes;
  const isNote = (text: string): boolean => {
    const words = wordsOf(text);
    // In `z = 2x (to be maximised)` the note is all that tells of an objective.
    if (!hasObjective && words.some((word) => /^m(?:ax|in)/i.test(word))) return false;
    return words.some(
      (word) => !variables.has(word) && !/^(?:and|all|both|inf)$/i.test(word) && !KIND.test(word),
    );
  };
  for (const note of [leading, bracketed, marked]) {
    draft.replace(note, (match) => {
      if (!isNote(match[0]) || isAlgebra(match[0], variables)) return undefined;
      refuseHiddenDeclaration(draft, match);
      if (wordsOf(match[0]).some((word) => KIND.test(word) || MAGNITUDE.test(word))) warnOfNote(draft, match);
      return "";
    });
  }
  dropBareWords(draft, bare, variables);
}

function notePatterns(): RegExp[] {
  const limit = `(?<!${DIRECTION}:? ?${NAME} ?)${RELATION} ?${NUMBER}`;
  const inBrackets = String.raw`(?:\(${PROSE}{1,200}(?:\(${PROSE}{1,40}\))?\)|\[${PROSE}{1,200}\]|\{${PROSE}{1,200}\})`;
  return [
    pattern`(?<=${LINE_START})${inBrackets}(?:(?: ?:| (?=[-\p{L}\d]))(?=[^\n]{0,999}${RELATION}| ?${DIRECTION})|(?= ?$))`,
    pattern`(?:(?<=${VALUE_END}[,;.]?) (?:[-–—…]{1,99} ?)?|(?<=${limit})(?=.\p{L}{2}))${inBrackets}${STATEMENT_END}`,
    pattern`(?<=${VALUE_END}[,;.]?) (?:--|—|←|<-|[%!]|[-–:](?= \p{L}{2,30} \p{L})|(?<=${limit} )(?:→|…)) ?\p{L}${PROSE}{0,200}$`,
    pattern`(?<=${limit})(?: |(?=${UNITS}${WORD_END})(?=\p{L}{2}))\p{L}{1,30}(?:[-/ ]\p{L}{1,30}){0,12}${STATEMENT_END}`,
  ];
}

/** `(y - w)` and `(2w)` may be factors, even if `w` is nowhere else. `(kg/day)` and `(limit on y)` are not. */
function isAlgebra(note: string, variables: ReadonlySet<string>): boolean {
  const words = wordsOf(note);
  const hasArithmetic = /[\p{L}\d] ?[-+*/] ?[\p{L}\d]|\(-?[\d.]+ ?\p{L}/u.test(note);
  if (!hasArithmetic || /\p{L} \p{L}/u.test(note)) return false;
  return words.some((word) => variables.has(word)) || words.every((word) => word.length < 3);
}

/** `(must be integers)` says something that the model would lose. */
function refuseHiddenDeclaration(draft: Rewriting, match: RegExpExecArray): void {
  const integer = /\b(?:integers?|binary)\b/i;
  const { 0: note, index, input } = match;
  if (!integer.test(note) || integer.test(input.slice(input.lastIndexOf("\n", index) + 1, index))) return;
  const message = `${quote(note.trim())} could be a note or a declaration.`;
  draft.refuse(match, message, "Put # before a note. Declare variables as in: int x, y");
}

function warnOfNote(draft: Rewriting, match: RegExpExecArray): void {
  const message = `${quote(match[0].trim())} is taken as a note, and is not part of the model.`;
  draft.warn("note", match, message, "Put # before it to confirm.");
}

/** `<= 40 hours`. One word that several lines share may be a variable, unless it is a well-known unit. */
function dropBareWords(draft: Rewriting, bare: RegExp, variables: ReadonlySet<string>): void {
  const counts = new Map<string, number>();
  for (const [text] of draft.text.matchAll(bare)) counts.set(text, (counts.get(text) ?? 0) + 1);
  draft.replace(bare, (match) => {
    const words = wordsOf(match[0]);
    const [first] = words;
    if (words.some((word) => variables.has(word)) || isKeyword(first) || /^(?:for|or)$/i.test(first))
      return undefined;
    if (words.some((word) => KIND.test(word) || /^[ijk]$/.test(word))) return undefined;
    if (MAGNITUDE.test(first))
      draft.refuse(
        match,
        `A number cannot be scaled by the word ${quote(first)}.`,
        "Write it out in digits.",
      );
    const isLoneWord = first.length > 2 && counts.get(match[0]) === 1;
    if (!(words.length > 1 && first.length > 2) && !isLoneWord && !pattern`^${UNITS}$`.test(first))
      return undefined;
    warnOfNote(draft, match);
    return "";
  });
}

/** `Labour hours:` becomes one name. Alone on its line it is a heading, and goes. */
function joinLabels(draft: Rewriting): void {
  const words = String.raw`\p{L}[\p{L}\d_']{0,30}(?:(?:[- ]| ?\()[\p{L}\d][\p{L}\d_']{0,30}\)?){1,7}`;
  // `Maximum demand: x <= 4` is no objective.
  const objective = String.raw`${DIRECTION}(?![^\n:]{1,99}:(?:(?! ${SUBJECT_TO})[^\n:;,]){0,999}[<>≤≥])`;
  const keyword = `(?:${objective}|${SUBJECT_TO}|(?:where|with|and|var|param|set|subto|int|bin)${WORD_END})`;
  const label = pattern`(?<=${LINE_START}|^ ?${DIRECTION} )(?!${keyword})(${words}) ?:( ?$)?`;
  draft.replace(label, ({ 1: text, 2: lineEnd }) => {
    const parts = text.split(/[- ()]+/).filter(Boolean);
    if (lineEnd === undefined) return `${parts.join("_")}:`;
    return parts.some((part) => KIND.test(part)) ? undefined : "";
  });
}
