// The Chevrotain grammar of one statement. It accepts more than is linear, such as `x*y`, `x^2` and `x y`,
// so that expressions.ts can name those mistakes and parsing can go on to the next one.
import { EmbeddedActionsParser, type IOrAlt, type IToken, type ParserMethod } from "chevrotain";
import type { Sum } from "../reading/sum.ts";
import type { Expressions } from "./expressions.ts";
import { vocabulary } from "./lexer.ts";

/** One expression of a constraint, with the tokens at its ends. */
export interface Operand {
  sum: Sum;
  first: IToken;
  last: IToken;
}

/** What a statement says, before any check of its meaning. */
export type Syntax =
  | { kind: "objective"; sense: IToken; label: IToken | undefined; sum: Sum | undefined }
  | { kind: "declaration"; keyword: IToken; names: IToken[] }
  | { kind: "constraint"; label: IToken | undefined; sides: Operand[][]; relations: IToken[] };

type Rule<T> = ParserMethod<[], T>;

/** One parser serves every model. */
export interface Grammar {
  /** The syntax of a statement, or the token at which it stopped making sense, which may be the end. */
  parse(tokens: IToken[], expressions: Expressions): Syntax | { kind: "error"; token: IToken };
}

/**
 * Builds the parser. Its class is declared here, so that reading another format never touches Chevrotain.
 * @param validate Has Chevrotain check the grammar for ambiguity, which is too slow to do at every start.
 */
export function createGrammar(validate = false): Grammar {
  const t = vocabulary();

  class StatementParser extends EmbeddedActionsParser implements Grammar {
    private expressions!: Expressions;
    private readonly statement: Rule<Syntax>;

    parse(tokens: IToken[], expressions: Expressions): ReturnType<Grammar["parse"]> {
      this.expressions = expressions;
      this.input = tokens;
      const syntax = this.statement();
      const [error] = this.errors;
      return error ? { kind: "error", token: error.token } : syntax;
    }

    constructor() {
      super(Object.values(t), { maxLookahead: 1, skipValidations: !validate });

      this.statement = this.RULE("statement", () =>
        this.OR<Syntax>([
          { ALT: () => this.SUBRULE(objective) },
          { ALT: () => this.SUBRULE(declaration) },
          { ALT: () => this.SUBRULE(constraint) },
        ]),
      );

      const objective: Rule<Syntax> = this.RULE("objective", (): Syntax => ({
        kind: "objective",
        sense: this.CONSUME(t.Sense),
        label: this.OPTION(() => this.CONSUME(t.Label)),
        sum: this.OPTION1(() => this.SUBRULE(sum)),
      }));

      const declaration: Rule<Syntax> = this.RULE("declaration", (): Syntax => {
        const keyword = this.CONSUME(t.Kind);
        const names = [this.CONSUME(t.Name)];
        this.MANY(() => {
          this.OPTION(() => this.CONSUME(t.Comma));
          names.push(this.CONSUME1(t.Name));
        });
        return { kind: "declaration", keyword, names };
      });

      const constraint: Rule<Syntax> = this.RULE("constraint", (): Syntax => {
        const label = this.OPTION(() => this.CONSUME(t.Label));
        const sides = [this.SUBRULE(side)];
        const relations: IToken[] = [];
        this.MANY(() => {
          relations.push(this.CONSUME(t.Relation));
          sides.push(this.SUBRULE1(side));
        });
        return { kind: "constraint", label, sides, relations };
      });

      const side: Rule<Operand[]> = this.RULE("side", () => {
        const operands = [this.SUBRULE(operand)];
        this.MANY(() => {
          this.CONSUME(t.Comma);
          operands.push(this.SUBRULE1(operand));
        });
        return operands;
      });

      const operand: Rule<Operand> = this.RULE("operand", () => ({
        first: this.LA(1),
        sum: this.SUBRULE(sum),
        last: this.LA(0),
      }));

      const sum: Rule<Sum> = this.RULE("sum", () => {
        const total = this.SUBRULE(product);
        this.MANY(() => {
          const operator = this.LA(1);
          const direction = this.SUBRULE(sign);
          const term = this.SUBRULE1(product);
          this.ACTION(() => this.expressions.add(total, direction, term, operator));
        });
        return total;
      });

      const product: Rule<Sum> = this.RULE("product", () => {
        const first = this.LA(1);
        let value = this.SUBRULE(signed);
        this.MANY(() => {
          const previous = this.LA(0);
          const next = this.LA(1);
          const factor = this.OR(factors);
          this.ACTION(
            () =>
              (value = this.expressions.combine(value, factor, { first, previous, next, last: this.LA(0) })),
          );
        });
        return value;
      });

      const factors: IOrAlt<Sum>[] = [
        { ALT: () => this.SUBRULE(atom) },
        {
          ALT: () => {
            this.OR1([{ ALT: () => this.CONSUME(t.Times) }, { ALT: () => this.CONSUME(t.Slash) }]);
            return this.SUBRULE1(signed);
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Power);
            return this.OPTION(() => this.SUBRULE1(atom)) ?? this.ACTION(() => this.expressions.unknown());
          },
        },
      ];

      const signed: Rule<Sum> = this.RULE("signed", () => {
        let direction = 1;
        this.MANY(() => {
          const factor = this.SUBRULE(sign);
          this.ACTION(() => (direction *= factor));
        });
        const value = this.SUBRULE(atom);
        return direction < 0 ? value.scale(-1) : value;
      });

      const signs: IOrAlt<1 | -1>[] = [
        { ALT: () => this.CONSUME(t.Plus) && 1 },
        { ALT: () => this.CONSUME(t.Minus) && -1 },
      ];
      const sign: Rule<1 | -1> = this.RULE("sign", () => this.OR(signs));

      const atoms: IOrAlt<Sum>[] = [
        {
          ALT: () => {
            const name = this.CONSUME(t.Name);
            return this.ACTION(() => this.expressions.name(name));
          },
        },
        {
          ALT: () => {
            const numeral = this.CONSUME(t.Numeral);
            return this.ACTION(() => this.expressions.number(numeral, this.LA(1)));
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Open);
            const inner = this.SUBRULE(sum);
            this.CONSUME(t.Close);
            return inner;
          },
        },
      ];
      const atom: Rule<Sum> = this.RULE("atom", () => this.OR(atoms));

      this.performSelfAnalysis();
    }
  }

  return new StatementParser();
}
