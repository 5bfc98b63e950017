// The reader of GNU MathProg, the subset of AMPL that glpsol reads. Its variables are free unless they are bounded.
import { EOF, type IToken } from "chevrotain";
import { spanOf } from "../algebraic/lexer.ts";
import { refuseOversized } from "../algebraic/size.ts";
import type { DataSource } from "../data/tables.ts";
import { NumberLimit } from "../exact-number.ts";
import { Expansion } from "../expansion/expansion.ts";
import type { ParsedProblem } from "../parsed-problem.ts";
import { Mistake, quote, Source, type Span } from "../reading/source.ts";
import type { Statement } from "../syntax/tree.ts";
import { MathProgGrammar, type MathProgStatement } from "./grammar.ts";
import { lexStatement, vocabulary } from "./lexer.ts";
import { statementsOf, type Stretch } from "./outline.ts";

const RANDOM = /^(?:Irand224|Uniform(?:01)?|Normal(?:01)?)$/;
const OUTPUT = /^(?:printf|display|for)$/;
const AMPL_COMMAND =
  /^(?:option|model|data|reset|let|include|commands|fix|drop|repeat|print|expand|problem|node|arc)$/;
const AMPL_WORD = /^(?:ordered|circular|complements)$/;

let sharedGrammar: MathProgGrammar | undefined;

export function readMathProg(text: string, sources: readonly DataSource[] = []): ParsedProblem {
  return new MathProgReader(text).read(sources);
}

class MathProgReader {
  private readonly grammar = (sharedGrammar ??= new MathProgGrammar());
  private readonly source: Source;
  private readonly expansion: Expansion;
  private readonly statements: Statement[] = [];
  /** The declarations after `solve`, which the data may still name. */
  private readonly unused: Statement[] = [];
  private readonly setNames = new Set<string>();
  private hasObjective = false;

  constructor(text: string) {
    this.source = new Source(text);
    this.expansion = new Expansion(this.source, "mathprog");
  }

  read(sources: readonly DataSource[]): ParsedProblem {
    const { source, expansion, statements } = this;
    let dataSection = this.parseModel();
    if (source.hasErrors) source.finish();
    const file = sources.find(({ kind }) => kind === "mathprog");
    if (file && dataSection) {
      source.warn(
        "data",
        dataSection,
        `The model's own data is passed over for ${file.origin}, as glpsol does.`,
      );
      dataSection = undefined;
    }
    expansion.declare([...statements, ...this.unused], sources, dataSection?.from);
    for (const statement of statements) expansion.guarded(statement, () => expansion.expand(statement));
    return expansion.finish();
  }

  /** Returns the place of `data;`, if the text has it. */
  private parseModel(): Span | undefined {
    const { source } = this;
    const stretches = [...statementsOf(source.text)];
    const last = stretches.at(-1);
    if (!last) source.stop(undefined, "The model is empty.");
    refuseOversized(last?.keyword === "data" ? source.text.slice(0, last.from) : source.text);
    let isSolved = false;
    let skipped: Stretch | undefined;
    for (const stretch of stretches) {
      const { keyword } = stretch;
      if (keyword === "data" || keyword === "end") break;
      if (keyword === "solve") isSolved = true;
      else if (isSolved || OUTPUT.test(keyword)) skipped ??= stretch;
      else this.expansion.guarded(stretch, () => this.take(this.parse(stretch)));
      if (isSolved && (keyword === "set" || keyword === "param")) this.takeUnused(stretch);
    }
    if (skipped) {
      const span = { from: skipped.from, to: skipped.from + Math.max(skipped.keyword.length, 1) };
      source.warn(
        "skipped",
        span,
        "printf, display and for statements, and all that follows solve, are skipped.",
      );
    }
    return last?.keyword === "data" ? last : undefined;
  }

  private parse({ keyword, from, to, isClosed }: Stretch): MathProgStatement {
    const span = { from, to };
    if (keyword === "table")
      throw new Mistake(
        { from, to: from + keyword.length },
        "table statements are not supported.",
        "Remove it, and give the file with --data.",
      );
    const tokens = lexStatement(this.source.text, from, to);
    if (tokens.length === 0) throw new Mistake(span, "A constraint is missing here.");
    const random = tokens.find(
      ({ image, tokenType }) => tokenType === vocabulary().Function && RANDOM.test(image),
    );
    if (random)
      throw new Mistake(
        spanOf(random),
        `The random function ${random.image} is not supported.`,
        "Give the numbers as data.",
      );
    const tree = this.grammar.parse(tokens, span, this.setNames);
    if ("image" in tree) throw unexpected(tree, tokens, this.source);
    if (!isClosed)
      throw new Mistake(
        spanOf(tokens[tokens.length - 1]),
        "The last statement has no semicolon.",
        "The file may have been cut short.",
      );
    return tree;
  }

  private takeUnused(stretch: Stretch): void {
    try {
      const statement = this.parse(stretch);
      if (statement.kind === "set") this.setNames.add(statement.label.name);
      this.unused.push(statement);
    } catch (thrown) {
      // It may speak of the answer, as in `x.val`, and then it takes no data.
      if (!(thrown instanceof Mistake || thrown instanceof NumberLimit)) throw thrown;
    }
  }

  private take(statement: MathProgStatement): void {
    if (statement.kind === "set") this.setNames.add(statement.label.name);
    if (statement.kind === "objective") {
      if (this.hasObjective)
        return this.source.warn(
          "objective",
          statement.label,
          "Only the first objective is optimised, as in glpsol.",
        );
      if (statement.domain)
        throw new Mistake(
          statement.domain,
          "An objective with subscripts is not supported.",
          "Keep the one that is meant.",
        );
      this.hasObjective = true;
    }
    this.statements.push(statement);
  }
}

function unexpected(token: IToken, tokens: readonly IToken[], source: Source): Mistake {
  const t = vocabulary();
  const [first] = tokens;
  if (AMPL_COMMAND.test(first.image))
    return new Mistake(
      spanOf(first),
      `${first.image} is a statement of AMPL that MathProg does not have.`,
      "Remove it.",
    );
  if (token.tokenType === EOF) {
    const last = tokens[tokens.length - 1];
    return new Mistake(
      spanOf(last),
      `The statement is not whole: something must follow ${quote(last.image)}.`,
    );
  }
  if (AMPL_WORD.test(token.image))
    return new Mistake(spanOf(token), `${quote(token.image)} is a word of AMPL that MathProg does not have.`);
  const previous: IToken | undefined = tokens[tokens.indexOf(token) - 1];
  let hint: string | undefined;
  if (previous && source.lineOf(previous.startOffset) < source.lineOf(token.startOffset))
    hint = "A semicolon may be missing before it.";
  else if (previous?.tokenType === t.Numeral && token.tokenType === t.Name)
    hint = "Put * between a number and a name.";
  else if (token.tokenType === t.Test) hint = "A constraint has a name and a colon, and then <=, >= or =.";
  else if (token.image === ".") hint = "Suffixes such as .val and .lb are not supported before solve.";
  return new Mistake(spanOf(token), `${quote(token.image)} cannot stand here in MathProg.`, hint);
}
