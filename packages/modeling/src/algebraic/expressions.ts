// Evaluates expressions as the grammar parses them. A mistake is recorded and replaced by a harmless value.
import type { IToken } from "chevrotain";
import { divide, type ExactNumber, isInfinite, NumberLimit, readDecimal } from "../exact-number.ts";
import type { ModelBuilder } from "../reading/model-builder.ts";
import { quote, type Source, type Span } from "../reading/source.ts";
import { Sum } from "../reading/sum.ts";
import { spanOf, type Vocabulary, vocabulary } from "./lexer.ts";
import { INFINITY, normalName } from "./names.ts";

/** Where two factors meet: `first … previous`, then `next … last`. `next` is the operator, if there is one. */
export interface Junction {
  first: IToken;
  previous: IToken;
  next: IToken;
  last: IToken;
}

const LINEAR_ONLY = "In a linear model a variable is multiplied only by a number.";

export class Expressions {
  private readonly t: Vocabulary = vocabulary();
  private readonly source: Source;
  private readonly model: ModelBuilder;
  /** Each number with an exponent, and the variable that its tail would spell: `e1` for `2e1`. */
  private readonly exponents: { name: string; span: Span }[] = [];

  constructor(source: Source, model: ModelBuilder) {
    this.source = source;
    this.model = model;
  }

  /** Stands for a value that could not be read. */
  unknown(): Sum {
    return new Sum(1);
  }

  name({ image, startOffset }: IToken): Sum {
    if (INFINITY.test(image)) return new Sum(Infinity);
    return new Sum().addTerm(this.model.column(normalName(image), startOffset), 1);
  }

  number(token: IToken, next: IToken): Sum {
    try {
      const value = readDecimal(token.image.replace("−", "-")) ?? this.unusualNumber(token);
      this.noteExponent(token, next);
      return new Sum(value);
    } catch (thrown) {
      if (!(thrown instanceof NumberLimit)) throw thrown;
      return this.mistake(spanOf(token), thrown.message);
    }
  }

  add(total: Sum, direction: 1 | -1, term: Sum, operator: IToken): void {
    if (isInfinite(total.constant) || isInfinite(term.constant)) this.misusedInfinity(spanOf(operator));
    else total.addSum(term, direction);
  }

  /** The product, quotient or power of two factors. */
  combine(left: Sum, right: Sum, junction: Junction): Sum {
    const { t } = this;
    const operator = junction.next.tokenType;
    const span = spanOf(junction.first, junction.last);
    if (operator === t.Power) return this.power(left, span);
    if (isInfinite(left.constant) || isInfinite(right.constant)) return this.misusedInfinity(span);
    if (operator === t.Slash) return this.quotient(left, right, span);
    if (operator !== t.Times && !this.mayAdjoin(left, junction)) return this.missingOperator(junction);
    if (operator !== t.Times) this.warnIfWrapped(junction);
    if (left.isConstant) return right.scale(left.constant);
    if (right.isConstant) return left.scale(right.constant);
    return this.mistake(
      span,
      `${this.quoted(span)} multiplies two variables, which is not linear.`,
      LINEAR_ONLY,
    );
  }

  /** Reports each number such as `2e1` in a model that has a variable `e1`. */
  checkExponents(): void {
    for (const { name, span } of this.exponents) {
      if (!this.model.find(name)) {
        if (name.length === 1) this.warnOfHiddenTerm(span);
        continue;
      }
      const [coefficient] = this.source.text.slice(span.from, span.to).split(/e/i);
      this.source.error(
        span,
        `${this.quoted(span)} could be a number with an exponent, or ${coefficient} times the variable ${name}.`,
        `Write ${coefficient}*${name} for the variable, or write the number without an exponent.`,
      );
    }
  }

  /** In `3d+2e+4f` the variable `e` is never seen, but the letter after it gives it away. */
  private warnOfHiddenTerm(span: Span): void {
    const term = /([\d.]+)(e)[-+−]\d+(?=f\b)/iy;
    term.lastIndex = span.from;
    const [, coefficient, letter] = term.exec(this.source.text) ?? [];
    if (!letter) return;
    const hint = `For a variable ${letter}, write ${coefficient}*${letter}.`;
    this.source.warn("exponent", span, `${this.quoted(span)} is read as a number with an exponent.`, hint);
  }

  private noteExponent(token: IToken, next: IToken): void {
    const name = /[eE]\d*/.exec(token.image)?.[0];
    if (!name) return;
    const span = spanOf(token);
    this.exponents.push({ name, span });
    if (name.length > 1 && next.startOffset === span.to)
      this.exponents.push({ name: name + next.image, span });
  }

  private unusualNumber(token: IToken): ExactNumber {
    const { image } = token;
    if (image === "∞") return Infinity;
    if (!/[,_]/.test(image)) {
      const [numerator, denominator] = image.normalize("NFKD").split("⁄");
      return divide(Number(numerator), Number(denominator));
    }
    const separator = image.includes(",") ? "a comma" : "an underscore";
    const hint = "Write decimals with a point (1.5) and thousands with no separator (1000).";
    return this.mistake(spanOf(token), `The number ${quote(image)} has ${separator} in it.`, hint).constant;
  }

  /** `2x`, `2(x + y)` and `(1/2)x` need no operator. */
  private mayAdjoin(left: Sum, { previous, next }: Junction): boolean {
    const { t } = this;
    if (next.tokenType === t.Numeral || previous.tokenType === t.Name) return false;
    return left.isConstant || previous.tokenType === t.Close || next.tokenType === t.Name;
  }

  /** A stray number, such as a pasted page number, would otherwise multiply the next line in silence. */
  private warnIfWrapped({ previous, next }: Junction): void {
    const span = spanOf(previous);
    if (next.startOffset - span.to === 0 || !this.source.text.slice(span.to, next.startOffset).includes("\n"))
      return;
    const message = `${quote(previous.image)} multiplies the start of the next line, ${quote(next.image)}.`;
    this.source.warn("wrapped", span, message, "Keep a coefficient on the line of its variable.");
  }

  private missingOperator({ previous, next, last }: Junction): Sum {
    const { t, source } = this;
    const span = spanOf(previous, next);
    if (source.lineOf(previous.startOffset) < source.lineOf(next.startOffset)) {
      const message = "This line has no relation, and the next line does not continue it with an operator.";
      return this.mistake(
        spanOf(previous),
        message,
        "Add <=, >= or = and a right-hand side; start a comment with #.",
      );
    }
    const [a, b] = [previous.image, next.image];
    let hint = "Put + or - between two terms.";
    if (previous.tokenType === t.Name && next.tokenType === t.Open) {
      hint = "Write an index in square brackets, as in x[1], and a note after #.";
      const whole = spanOf(previous, last);
      return this.mistake(
        whole,
        `${this.quoted(whole)} is a function or a product, which is not linear.`,
        hint,
      );
    }
    if (next.tokenType === t.Name) hint += " A name has no blanks in it, and a comment starts with #.";
    else if (previous.tokenType === t.Name)
      hint += " A coefficient goes before its variable, and a name has no blanks in it.";
    else if (previous.tokenType === t.Numeral) hint += " A number has no blanks in it.";
    return this.mistake(span, `An operator is missing between ${quote(a)} and ${quote(b)}.`, hint);
  }

  private quotient(left: Sum, right: Sum, span: Span): Sum {
    if (!right.isConstant) {
      const hint = "Multiply both sides by the divisor, if its sign is known.";
      return this.mistake(span, `${this.quoted(span)} divides by a variable, which is not linear.`, hint);
    }
    if (right.constant === 0)
      return this.mistake(span, `${this.quoted(span)} divides by zero.`, "Check the divisor.");
    if (left.isConstant) return new Sum(divide(left.constant, right.constant));
    return left.scale(divide(1, right.constant));
  }

  private power(base: Sum, span: Span): Sum {
    if (base.isConstant) {
      return this.mistake(
        span,
        "Powers are not supported.",
        "Write the number out, or as in 1e6 for a million.",
      );
    }
    return this.mistake(
      span,
      `${this.quoted(span)} is a power of a variable, which is not linear.`,
      LINEAR_ONLY,
    );
  }

  private misusedInfinity(span: Span): Sum {
    const hint = "It can only be a whole side of a relation, as in x >= -inf, and cannot name a variable.";
    return this.mistake(span, "Infinity cannot be used in arithmetic.", hint);
  }

  private quoted({ from, to }: Span): string {
    return quote(this.source.text.slice(from, to));
  }

  private mistake(span: Span, message: string, hint?: string): Sum {
    this.source.error(span, message, hint);
    return this.unknown();
  }
}
