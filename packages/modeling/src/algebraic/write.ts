// Writes the model language, for people to read. It holds every number exactly.
import { toRational } from "@pivotkit/core";
import type { ExactNumber } from "../exact-number.ts";
import type { ParsedConstraint, ParsedProblem, ParsedVariable } from "../parsed-problem.ts";
import { decimalText } from "../writing/decimals.ts";
import {
  orderingTerms,
  type Summand,
  type SumStyle,
  titleLine,
  writeList,
  writeSum,
} from "../writing/layout.ts";
import { legalizeNames } from "../writing/names.ts";
import { isPlainName } from "./names.ts";

const INDENT = "  ";
/** Labels up to this long are padded, so that their constraints line up. */
const ALIGNED_LABEL = 16;

export function writeAlgebraic(problem: ParsedProblem, warn: (message: string) => void): string[] {
  legalizeNames(problem, { isLegal: isPlainName, illegal: /[^\p{L}\p{Nd}_]/gu, prefix: "_" }, warn);
  return new AlgebraicWriter(problem).lines();
}

class AlgebraicWriter implements SumStyle {
  /** A line that starts with a sign and has a relation would be a new constraint. */
  readonly signEndsLine = true;
  private readonly problem: ParsedProblem;
  /** In a model with a variable `e`, a reader would refuse `1e-9` as ambiguous. */
  private readonly avoidsExponents: boolean;

  constructor(problem: ParsedProblem) {
    this.problem = problem;
    this.avoidsExponents = problem.variables.some(({ name }) => name === "e");
  }

  lines(): string[] {
    const { name, objective, constraints, variables } = this.problem;
    const title = name ? [`# ${titleLine(name)}`] : [];
    const width = constraints.reduce(
      (most, row) => Math.max(most, Math.min(row.name.length, ALIGNED_LABEL)),
      0,
    );
    const rows = constraints.map((row) => this.constraint(row, width));
    const integers = variables.filter(({ integer }) => integer).map((variable) => variable.name);
    const declarations = writeList(`${INDENT}int `, integers, ", ");
    const terms: Summand[] = orderingTerms(this.problem);
    // With no objective to list the variables, their bounds go first to keep them in order.
    if (!objective && variables.length + rows.length > 0)
      return [...title, ...this.bounds(), ...rows, ...declarations];
    if (objective && objective.constant !== 0) terms.push([undefined, objective.constant]);
    const head = `${objective?.sense ?? "min"}imize ${objective?.name ? `${objective.name}: ` : ""}`;
    const body = [...rows, ...this.bounds(), ...declarations];
    return [...title, writeSum(head, terms, this), ...(body.length > 0 ? ["subject to"] : []), ...body];
  }

  term(size: ExactNumber, name: string | undefined): string {
    if (size === 1 && name !== undefined) return name;
    const number = this.number(size);
    if (name === undefined) return number;
    return /^[\d.]+$/.test(number) && /^[a-df-z]\d*$/i.test(name) ? number + name : `${number} ${name}`;
  }

  private number(value: ExactNumber): string {
    const text = decimalText(value);
    return text === undefined || (this.avoidsExponents && text.includes("e"))
      ? toRational(value).toString()
      : text;
  }

  private constraint({ name, terms, lower, upper }: ParsedConstraint, width: number): string {
    const label = INDENT + `${name}:`.padEnd(width + 1) + " ";
    const isRange = lower !== null && upper !== null && lower !== upper;
    const sum = writeSum(isRange ? `${label}${this.number(lower)} <= ` : label, terms, this);
    if (upper === null) return lower === null ? `${sum} <= inf` : `${sum} >= ${this.number(lower)}`;
    return `${sum} ${lower === upper ? "=" : "<="} ${this.number(upper)}`;
  }

  /** Neighbours with only the same lower bound share a line, as in `x, y >= 0`. */
  private bounds(): string[] {
    const runs: ParsedVariable[][] = [];
    for (const variable of this.problem.variables) {
      const run = runs.at(-1);
      if (run?.[0].lower === variable.lower && run[0].upper === null && variable.upper === null)
        run.push(variable);
      else runs.push([variable]);
    }
    return runs.flatMap((run) => {
      const [head, tail] = this.around(run[0]);
      return writeList(
        INDENT + head,
        run.map(({ name }) => name),
        ", ",
        tail,
      );
    });
  }

  private around({ lower, upper }: ParsedVariable): [head: string, tail: string] {
    if (upper === null) return lower === null ? ["free ", ""] : ["", ` >= ${this.number(lower)}`];
    if (lower === upper) return ["", ` = ${this.number(upper)}`];
    return [`${lower === null ? "-inf" : this.number(lower)} <= `, ` <= ${this.number(upper)}`];
  }
}
