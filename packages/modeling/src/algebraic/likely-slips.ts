// Warnings about a model that is valid, but may not say what its author meant.
import type { IToken } from "chevrotain";
import { sign } from "../exact-number.ts";
import type { ParsedConstraint, ParsedVariable } from "../parsed-problem.ts";
import type { ModelBuilder } from "../reading/model-builder.ts";
import { quote, type Source, type Span } from "../reading/source.ts";
import type { Column } from "../reading/sum.ts";
import { spanOf, vocabulary } from "./lexer.ts";
import { matchName } from "./names.ts";

/** `maxZ`, `Zmin` and `z_max`, as in `maxZ = 3x + 2y`. */
const OBJECTIVE_NAME = /^(?:(?:max|min)(?:imi[sz]e)?_?[a-z]|[a-z]_?(?:max|min))$/i;
const DEFINED_Z = /^z *= *[-\d.]+ *\p{L}/iu;

/** Cyrillic letters that look like Latin ones in one case or both, and those Latin ones. */
const CYRILLIC = "авекмнорстухі";
const LATIN = "abekmhopctyxi";

/** A line that ends as a sum may, above one that starts with a minus. */
const MINUS_AFTER_BREAK = /[\p{L}\d)\]][ \t\r]*\n\s*[-−–]/u;

/** `(2)x …`, `2.x …` and `… 4(2)`, which are suspect only as the second constraint, and `… <= 4 -(2)`. */
const LINE_NUMBER = /^\(?(\d+)(?:\)|\.(?![\deE]))|[-−–—] ?\(\d\d?\)$|(?<=\d)\((\d\d?)\)$/;

/** `(wood) -x + y <= 4` and `(1.1) x + y <= 4`. */
const LEADING_NOTE = /^\((?:[^\s()+*/-]+\)(?=\s+[-−–])|[1-9]\d?\.[1-9]\d?\)(?=\s))/;

/** What may be a unit even with no blank before it, as in `10k` and `40hrs`. */
const ATTACHED_UNIT = /^(?:[hkm]|[a-z]{2,})$/i;

const SPELLING = "Check its spelling.";

export class LikelySlips {
  private readonly source: Source;
  private readonly model: ModelBuilder;
  /** How often each name ends a constraint after its limit, as a unit or a note would. */
  private readonly trailing = new Map<string, number>();
  /** The constraints that start with a dash and a blank, as the items of a list do. */
  private readonly dashed: Span[] = [];
  private readonly constraints: ParsedConstraint[] = [];
  /** For each plain spelling, a name that has it but is written otherwise. */
  private readonly variants = new Map<string, string>();

  constructor(source: Source, model: ModelBuilder) {
    this.source = source;
    this.model = model;
  }

  /** Looks at the constraint that was just added, which was written with this many terms. */
  noteConstraint(tokens: readonly IToken[], writtenTerms: number, span: Span): void {
    const { source, model } = this;
    const name = trailingName(tokens);
    if (name) this.trailing.set(name, (this.trailing.get(name) ?? 0) + 1);
    const text = source.text.slice(span.from, span.to);
    const count = model.constraints.length;
    this.constraints.push(model.constraints[count - 1]);
    if (writtenTerms > model.constraints[count - 1].terms.length && MINUS_AFTER_BREAK.test(text)) {
      const message = "These lines are read as one constraint, in which a variable comes twice.";
      source.warn("joined", span, message, "If they are two, give each its relation.");
    }
    if (/^[-–] /.test(text)) this.dashed.push(span);
    const [mark, leading, trailing] = LINE_NUMBER.exec(text) ?? LEADING_NOTE.exec(text) ?? [];
    const number = leading ?? trailing;
    if (mark && (number === undefined || Number(number) === count)) {
      const hint = "If it is the number or the name of the line, remove it.";
      source.warn("numbered", span, `${quote(mark)} is read as part of the algebra.`, hint);
    }
  }

  /** Call it once the whole model is read. */
  warn(declaredFree: Iterable<ParsedVariable>): void {
    if (this.dashed.length > 1 && this.dashed.length === this.model.constraints.length) {
      const message = "The dash that starts each constraint is read as a minus.";
      this.source.warn("dashes", this.dashed[0], message, "If it is a bullet, remove it.");
    }
    for (const constraint of this.constraints) this.checkConstraint(constraint);
    for (const column of this.model.named) {
      this.checkSpelling(column);
      this.checkUse(column);
    }
    for (const { name, lower, lowerSource } of declaredFree) {
      if (lower !== 0) continue;
      const message = `${quote(name)} is declared free, but this bound keeps it ≥ 0.`;
      this.source.warn("not free", lowerSource, message, "Remove one of the two.");
    }
  }

  private checkConstraint({ terms, lower, upper, source: range }: ParsedConstraint): void {
    if (terms.length === 0) {
      const hint = "If 2e1 or the like stands for a term, write it as 2*e1.";
      this.source.warn("constant", range, "This constraint has no variable.", hint);
    }
    if (terms.length !== 1) return;
    // `2x >= -8` and `low: x >= -4` look as if they let `x` be negative.
    const [[name, coefficient]] = terms;
    const isNegative = [lower, upper].some((limit) => limit !== null && sign(limit) * sign(coefficient) < 0);
    if (!isNegative || this.model.find(name)?.lowerSource) return;
    const message = `This is a constraint, not a bound, so ${quote(name)} is still ≥ 0.`;
    this.source.warn("scaled bound", range, message, `To allow negative values, add: free ${name}`);
  }

  private checkSpelling(column: Column): void {
    const { name } = column.variable;
    const plain = plainSpelling(name);
    if (plain === name) return;
    const twin = this.model.find(plain)?.name ?? this.variants.get(plain);
    this.variants.set(plain, name);
    if (!twin) return;
    let difference = "in a Cyrillic letter";
    if (twin.toLowerCase() === name.toLowerCase()) difference = "in case";
    else if (twin.length !== name.length) difference = "in an underscore";
    const message = `and ${quote(twin)} differ only ${difference}, and are two variables.`;
    this.warnOf(column, message, "If they are one, spell them alike.");
  }

  private checkUse(column: Column): void {
    const { objective } = this.model;
    const { variable, cost, uses } = column;
    const isBounded = Boolean(variable.lowerSource ?? variable.upperSource);
    if (cost !== undefined) {
      if (cost !== 0 && uses === 0 && !isBounded)
        this.warnOf(column, "is in the objective, but no constraint or bound mentions it.", SPELLING);
    } else if (variable.name === objective?.name) {
      const message = "is a variable of its own here, not the value of the objective.";
      this.warnOf(column, message, "Rename one of the two.");
    } else if (uses === 0) {
      if (objective) this.warnOf(column, "is in neither the objective nor a constraint.", SPELLING);
    } else if (!isBounded) this.checkWord(column);
  }

  /** A name that only constraints have may be a word that was not meant as a variable. */
  private checkWord(column: Column): void {
    const { variable, uses } = column;
    if (uses === 1 && standsAlone(this.firstMention(column), this.source.text)) {
      const message = "is read as a variable of the constraint below it.";
      this.warnOf(column, message, "If it is a heading, put # before it.");
    } else if (uses === 1 && !this.model.objective && this.isLikeObjective(column)) {
      const message = "is read as a variable, so the model has no objective.";
      this.warnOf(column, message, "Write one as: max z = 3x + 2y");
    } else if (this.model.objective && uses === this.trailing.get(variable.name)) {
      const message = "is read as a variable on the right-hand side.";
      this.warnOf(column, message, "If it is a unit or a note, put # before it.");
    }
  }

  /** `Zmax`, or the `z` of a model that opens with `z = 3x + 2y`. */
  private isLikeObjective(column: Column): boolean {
    if (OBJECTIVE_NAME.test(column.variable.name)) return true;
    return column === this.model.columns[0] && DEFINED_Z.test(this.source.text.slice(column.from));
  }

  private warnOf(column: Column, predicate: string, hint: string): void {
    const kind = predicate.replace(/".*"/, "");
    this.source.warn(kind, this.firstMention(column), `${quote(column.variable.name)} ${predicate}`, hint);
  }

  private firstMention({ from }: Column): Span {
    return { from, to: from + (matchName(this.source.text, from)?.[0].length ?? 0) };
  }
}

/** What names that are easily taken for one another have in common: `X1`, `x_1` and a Cyrillic `х1` give `x1`. */
function plainSpelling(name: string): string {
  if (/^[a-z\d]*$/.test(name)) return name;
  return name
    .toLowerCase()
    .replace(/[а-і]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter)
    .replace(/^([a-z])_(?=\d+$)/, "$1");
}

/** The last word of `<= 40 hours`, `<= 40h`, `<= 40 (hours)` and `<= 40 -- labour`. */
function trailingName(tokens: readonly IToken[]): string | undefined {
  const t = vocabulary();
  const inBrackets = tokens[tokens.length - 1].tokenType === t.Close;
  let k = tokens.length - (inBrackets ? 2 : 1);
  const { image, tokenType } = tokens[k];
  if (tokenType !== t.Name) return undefined;
  k -= inBrackets ? 2 : 1;
  // `= 3y` is plain algebra.
  if (k >= 0 && spanOf(tokens[k]).to === tokens[k + 1].startOffset && !ATTACHED_UNIT.test(image))
    return undefined;
  // A short name after a minus is a slack, as in `= 4 - s1`.
  while (image.length > 2 && tokens[k]?.tokenType === t.Minus) k--;
  return tokens[k]?.tokenType === t.Numeral && tokens[k - 1]?.tokenType === t.Relation ? image : undefined;
}

/** Whether a word has a line to itself, above one that starts with a sign. */
function standsAlone({ from, to }: Span, text: string): boolean {
  const line = /(?<=(?:^|\n)[ \t]*)\S{3,}(?=[ \t\r]*\n\s*[-−–+])/y;
  line.lastIndex = from;
  return line.test(text) && line.lastIndex === to;
}
