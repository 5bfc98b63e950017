// Says why a statement could not be parsed, or should not be, in the user's terms and with the likely fix.
import { EOF, type IToken } from "chevrotain";
import { MAX_DEPTH } from "../reading/limits.ts";
import { Mistake, quote, type Span } from "../reading/source.ts";
import { spanOf, vocabulary } from "./lexer.ts";
import { KIND } from "./names.ts";
import { depthMessage } from "./size.ts";
import type { StatementTokens } from "./statements.ts";

const CHARACTER_HINTS = [
  [/^\/\*$/, "This comment is never closed.", "End it with */."],
  [/^(?:!=|≠|<>)$/, "A linear model cannot say that two things differ.", "Use <=, >= or =."],
  [
    /^(?:\.\.+|…|⋯)$/,
    "Dots stand only in a list of variables, as in x1, ..., x4 >= 0.",
    "Write out every term.",
  ],
  [
    /^\\[a-z]/i,
    "This LaTeX command is not one that pivotkit reads.",
    "Write plain algebra, such as 2x + y <= 4.",
  ],
  [/^[$€£¥%]$/, "A number cannot carry a unit.", "Leave out currency signs, and write 5% as 0.05."],
  [/^[[\]{}]$/, "This bracket is out of place.", "Group with ( ), and write an index as in x[1,2]."],
  [/^\|$/, "Bars are not part of the language.", "Write |x| as abs(x), and a condition after if."],
  [/^[∑Σ∀∈]$/, "This sign is out of place.", "Declare the sets, and write a sum as in sum(x[i] for i in S)."],
  [/^\ufffd$/, "A character was lost here when the file was saved.", "Type it again, and save as UTF-8."],
] as const;

/** The mistakes that show in a statement's tokens alone. If there is one, the statement is not parsed. */
export function screen({ tokens, depth }: StatementTokens, span: Span): Mistake[] {
  const t = vocabulary();
  if (depth > MAX_DEPTH) return [new Mistake(span, depthMessage())];
  const unknown = tokens.filter(({ tokenType }) => tokenType === t.Unknown);
  if (unknown.length > 0) return unknown.slice(0, 3).map(unknownCharacter);
  const mistake =
    foreignSection(tokens) ??
    badLabel(tokens) ??
    numbering(tokens) ??
    dashes(tokens) ??
    trailingKeyword(tokens);
  return mistake ? [mistake] : [];
}

function unknownCharacter(token: IToken): Mistake {
  const known = CHARACTER_HINTS.find(([pattern]) => pattern.test(token.image));
  if (known) return new Mistake(spanOf(token), known[1], known[2]);
  const code = token.image.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const message = `The character ${quote(token.image)} (U+${code}) is not part of the language.`;
  return new Mistake(spanOf(token), message, "A name has letters, digits and _; a comment starts with #.");
}

const OTHER_FORMATS = "If this is a file for another solver, give --format cplex or --format lpsolve.";

function foreignSection([first, second]: readonly IToken[]): Mistake | undefined {
  const t = vocabulary();
  if (first.tokenType !== t.Name || (second && second.tokenType !== t.Name)) return undefined;
  if (/^sos\d?$/i.test(first.image)) {
    return new Mistake(
      spanOf(first),
      "The model language has no SOS sections (special ordered sets).",
      OTHER_FORMATS,
    );
  }
  if (!/^(?:sec|sin|semis?)$/i.test(first.image)) return undefined;
  return new Mistake(
    spanOf(first),
    `Semi-continuous variables (${first.image}) are not declared in the model language.`,
    OTHER_FORMATS,
  );
}

function badLabel(tokens: readonly IToken[]): Mistake | undefined {
  const colon = tokens.find(({ tokenType }) => tokenType === vocabulary().Colon);
  if (!colon) return undefined;
  const loop = tokens
    .slice(0, tokens.indexOf(colon))
    .findLast(({ image }, k) => /^for(?:all)?$/.test(image) && tokens[k + 2]?.image === "in");
  if (loop)
    return new Mistake(
      spanOf(loop, colon),
      "A for follows its constraint, and has no colon.",
      "Write it as in: x[i] <= 4 for i in S if i > 1",
    );
  const message = "A label is a single name at the start of a statement.";
  return new Mistake(
    spanOf(tokens[0], colon),
    message,
    "Join its words with _, as in labour_hours: x + y <= 40.",
  );
}

/** `2. x + y <= 4`, `(2) x + y <= 4` and `x + y <= 4 (2)` would otherwise pass for products. */
function numbering(tokens: readonly IToken[]): Mistake | undefined {
  const t = vocabulary();
  const isApart = (i: number): boolean => spanOf(tokens[i - 1]).to < tokens[i].startOffset;
  const spells = (from: number, count: number, pattern: RegExp): boolean =>
    pattern.test(
      tokens
        .slice(from, from + count)
        .map(({ image }) => image)
        .join(""),
    );
  const mistake = (from: number, count: number): Mistake =>
    new Mistake(
      spanOf(tokens[from], tokens[from + count - 1]),
      "This looks like the number of a line, not part of the algebra.",
      "Remove it, or make it a label such as c1: at the start. For a product, write *.",
    );
  if (tokens.length < 4) return undefined;
  if ([t.Numeral, t.Open].includes(tokens[0].tokenType) && tokens[1].tokenType !== t.Relation) {
    if (spells(0, 1, /^\d+\.$/) && isApart(1)) return mistake(0, 1);
    if (spells(0, 2, /^\d+\)$/)) return mistake(0, 2);
    if (spells(0, 3, /^\(\d+\)$/) && isApart(3) && !/^[*/<>=]/.test(tokens[3].image)) return mistake(0, 3);
  }
  const end = tokens.length - 3;
  if (tokens[end + 2].tokenType !== t.Close) return undefined;
  const followsValue = [t.Numeral, t.Name, t.Close].includes(tokens[end - 1].tokenType);
  return followsValue && isApart(end) && spells(end, 3, /^\(\d[\d.]*\)$/) ? mistake(end, 3) : undefined;
}

/** An underline, or the dashes of `x + y <= 4 ----(2)`, would otherwise pass for minus signs. */
function dashes(tokens: readonly IToken[]): Mistake | undefined {
  const t = vocabulary();
  for (let i = 0, run = 0; i < tokens.length; i++) {
    const next = tokens.at(i + 1);
    run = tokens[i].tokenType === t.Minus ? run + 1 : 0;
    const isJoined = next?.startOffset === tokens[i].startOffset + 1;
    if (run >= 3 && (!isJoined || (next.tokenType === t.Open && i + 4 === tokens.length))) {
      const span = spanOf(tokens[i + 1 - run], tokens[i]);
      return new Mistake(span, "A run of dashes is not part of the algebra.", "Put # before it.");
    }
    if (!isJoined) run = 0;
  }
  return undefined;
}

/** `x >= 0 integer` would otherwise pass for 0 times a variable. */
function trailingKeyword(tokens: readonly IToken[]): Mistake | undefined {
  const t = vocabulary();
  const last = tokens[tokens.length - 1];
  const followsLimit = tokens.at(-2)?.tokenType === t.Numeral && tokens.at(-3)?.tokenType === t.Relation;
  if (!followsLimit || !(KIND.test(last.image) || /^end$/i.test(last.image))) return undefined;
  const hint = `Put it in a statement of its own. If it is a variable, write * before it.`;
  return new Mistake(spanOf(last), `The keyword ${quote(last.image)} cannot follow a relation.`, hint);
}

/** Explains why the grammar stopped at `token`. */
export function unexpected(token: IToken, tokens: readonly IToken[]): Mistake {
  const t = vocabulary();
  const atEnd = token.tokenType === EOF;
  const previous: IToken | undefined = tokens[(atEnd ? tokens.length : tokens.indexOf(token)) - 1];
  const span = spanOf(atEnd ? previous : token);
  if (tokens[0].tokenType === t.Kind) {
    const example = `Write it as ${tokens[0].image} x, y.`;
    return new Mistake(
      span,
      `${quote(tokens[0].image)} takes a list of variables and nothing else.`,
      example,
    );
  }
  if (token.tokenType === t.Arrow) return new Mistake(span, "Indicator constraints (->) are not supported.");
  const afterValue = [t.Name, t.Numeral, t.Close, t.Raised, t.Power].includes(previous?.tokenType);
  if (!afterValue && token.image === "×") {
    const message = "This times sign has nothing before it. Web pages put one in place of the x of x1.";
    return new Mistake(span, message, "Write the letter x.");
  }
  if (!afterValue) {
    const place = atEnd ? `after ${quote(previous.image)}` : `before ${quote(token.image)}`;
    return new Mistake(
      span,
      `A number or a variable is missing ${place}.`,
      "Add it, or remove what is left over.",
    );
  }
  const open = unclosedBracket(tokens, token);
  if (open && token.tokenType === t.Comma)
    return new Mistake(
      span,
      "A comma cannot stand in ( ).",
      "Write a list as x, y >= 0, and an index as x[1,2].",
    );
  if (open) return new Mistake(spanOf(open), "This bracket is never closed.", "Add the missing ).");
  if (token.tokenType === t.Close)
    return new Mistake(span, "This bracket was never opened.", "Remove it, or add (.");
  const hint = "End the objective with ; or a line break. max and min cannot be labels.";
  return new Mistake(span, `An objective cannot have the relation ${quote(token.image)} in it.`, hint);
}

function unclosedBracket(tokens: readonly IToken[], end: IToken): IToken | undefined {
  const t = vocabulary();
  const open: IToken[] = [];
  for (const token of tokens) {
    if (token === end) break;
    if (token.tokenType === t.Open) open.push(token);
    else if (token.tokenType === t.Close) open.pop();
  }
  return open.pop();
}
