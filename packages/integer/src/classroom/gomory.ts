// Gomory's cutting planes. From a row `x + Σ a·t = b` with x whole and b not, a cut says `Σ g·t ≥ f(b)`, where f is the
// fractional part. In the fractional cut g is f(a). The mixed cut also allows for columns t that are not whole.
import { type Rational, type Subproblem, toRational } from "@pivotkit/core";
import { LimitReached } from "@pivotkit/core/engine";
import { type Cut, entry, type Row, rowOf } from "@pivotkit/core/internal";
import { Chooser } from "./chooser.ts";
import { CutMeaning } from "./cut-meaning.ts";
import { KEPT_ROWS, type Lesson, type Solved } from "./lesson.ts";
import { columnOf, columnsOf, nameOf, type Table, withoutSlack, withRow } from "./table.ts";
import { isPure } from "./whole-data.ts";

/** After this many cuts the rule gives way to Gomory's own order of rows, under which a bounded pure model ends. */
const CUTS_BY_RULE = 20;

/** Mixed cuts can close in on a point for ever, in fractions that grow with each. This is 600 digits. */
const MOST_BITS = 2000;

/** A row to cut from, and the whole number to multiply it by first. */
type Source = { row: number; factor?: bigint } & Pick<Subproblem, "chosenBy">;

export class Gomory {
  readonly #lesson: Lesson;
  readonly #chooser: Chooser;
  readonly #first: Table;
  readonly #kind: Cut["kind"];
  /** The columns that are whole at every integer point. */
  readonly #whole: Set<string>;
  readonly #meaning: CutMeaning | undefined;

  /** `first` is the first table of a model with whole data. */
  constructor(lesson: Lesson, first: Table) {
    const { variableNames, integers } = lesson.model;
    this.#lesson = lesson;
    this.#chooser = new Chooser(lesson);
    this.#first = first;
    this.#kind = isPure(lesson.model) ? "fractional" : "mixed";
    this.#whole = wholeColumns(
      first,
      integers.map((j) => variableNames[j]),
      variableNames,
    );
    this.#meaning = lesson.options.steps ? new CutMeaning(first, variableNames) : undefined;
  }

  /** @throws LimitReached */
  search(root: Solved): void {
    const lesson = this.#lesson;
    let latest: Solved | undefined = root;
    lesson.bound = () => latest?.level;
    while (latest && latest.record.fractional.length > 0) {
      lesson.checkGrowth(latest, 1);
      if ((lesson.run.stats.largestBits ?? 0) > MOST_BITS) {
        throw new LimitReached(
          "numerical",
          "The fractions have grown to hundreds of digits, and the cuts may never end. Use another method.",
        );
      }
      latest = this.#cut(latest, this.#source(latest));
    }
    if (latest) latest.record.outcome = "integer";
    lesson.best = latest;
  }

  #source(solved: Solved): Source {
    const { record, tableau } = solved;
    const basicOf = (row: number): string => nameOf(solved, tableau.basis[row]);
    const byHand = this.#chooser.byHand(() =>
      this.#sourceRows(solved, tableau.basis).map((row) => ({
        subproblem: record.number,
        name: basicOf(row),
      })),
    );
    if (byHand) return { row: tableau.basis.indexOf(columnOf(solved, byHand.name)) };
    const inOrder = record.number > CUTS_BY_RULE && this.#kind === "fractional" && this.#firstInOrder(solved);
    if (inOrder) return this.#credited(inOrder, "gomory-order");
    const rowsOf = (variables: readonly string[]): number[] =>
      this.#sourceRows(solved, columnsOf(solved, variables)).sort((a, b) => a - b);
    if (this.#chooser.brancher) {
      const { name, ...who } = this.#chooser.variable(solved);
      return { row: rowsOf([name])[0], ...who };
    }
    const part = (row: number): Rational => fractionalPart(entry(tableau.rows[row], 0));
    const row = rowsOf(record.fractional).reduce((largest, other) =>
      part(other).gt(part(largest)) ? other : largest,
    );
    return this.#credited({ row }, "largest-fraction");
  }

  /** The rows in which one of these columns is basic, and should be whole but is not. */
  #sourceRows(table: Table, columns: readonly number[]): number[] {
    const { rows, basis } = table.tableau;
    return columns
      .filter((column) => this.#whole.has(nameOf(table, column)))
      .map((column) => basis.indexOf(column))
      .filter((row) => row > 0 && entry(rows[row], 0).d !== 1n);
  }

  /**
   * Dual pivots raise the level, and then each column of the lesson's order in turn. A cut from the first of these
   * that is fractional takes it up to a whole number, if the row has it negated, as row 0 has the level.
   */
  #firstInOrder(solved: Solved): Source | undefined {
    const factor = this.#first.tableau.rows[0].denominator;
    if (solved.level.mul(factor).d !== 1n) return { row: 0, factor };
    const [row] = this.#sourceRows(solved, this.#lesson.order);
    return row ? { row, factor: -1n } : undefined;
  }

  #credited(source: Source, chosenBy: string): Source {
    this.#lesson.credit(chosenBy);
    return { ...source, chosenBy };
  }

  #cut(parent: Solved, { row, factor = 1n, ...who }: Source): Solved | undefined {
    const { rows, basis } = parent.tableau;
    const source: Row = { ...rows[row], cells: rows[row].cells.map((cell) => cell * factor) };
    const side = fractionalPart(entry(source, 0));
    const terms = source.cells.flatMap((cell, column) => {
      if (cell === 0n || basis.includes(column)) return [];
      const name = nameOf(parent, column);
      const [a, isWhole] = [entry(source, column), this.#whole.has(name)];
      const g = this.#kind === "fractional" ? fractionalPart(a) : mixedCoefficient(a, isWhole, side);
      return { column: name, entry: String(a), isWhole, coefficient: String(g) };
    });
    const cut: Cut = {
      kind: this.#kind,
      row,
      ...(row > 0 && { basic: nameOf(parent, basis[row]) }),
      ...(factor !== 1n && { factor: String(factor) }),
      value: String(entry(source, 0)),
      terms,
      side: String(side),
    };
    const dropped = this.#spentCuts(parent);
    const kept = dropped.reduce<Table>(withoutSlack, parent);
    const table = withRow(kept, `cut ${parent.record.number}`, cutRow(kept, cut));
    if (this.#kind === "fractional") this.#whole.add(table.form.standard.variableNames.at(-1) as string);
    const inVariables = this.#meaning?.add(table);
    if (inVariables) cut.inVariables = inVariables;
    return this.#lesson.solveChild(parent, table, { cut, ...who, ...(dropped.length > 0 && { dropped }) });
  }

  /** The slacks of cuts that are basic again, once the table has too many cuts. */
  #spentCuts(table: Table): string[] {
    const own = this.#first.form.standard.variableNames.length;
    if (table.form.standard.variableNames.length < own + KEPT_ROWS) return [];
    return table.tableau.basis.filter((column) => column > own).map((column) => nameOf(table, column));
  }
}

/** The columns of the integer variables, and the slack of each row that has whole numbers in those alone. */
function wholeColumns(first: Table, integers: readonly string[], variables: readonly string[]): Set<string> {
  const [whole, structural] = [integers, variables].map((names) => new Set(columnsOf(first, names)));
  for (const { cells, denominator } of first.tableau.rows.slice(1)) {
    const others = [...cells.keys()].filter((column) => column > 0 && cells[column] && !whole.has(column));
    if (denominator === 1n && others.length === 1 && !structural.has(others[0])) whole.add(others[0]);
  }
  return new Set([...whole].map((column) => nameOf(first, column)));
}

function fractionalPart(number: Rational): Rational {
  return toRational(number.sub(number.floor()));
}

function mixedCoefficient(a: Rational, isWhole: boolean, side: Rational): Rational {
  const part = isWhole ? fractionalPart(a) : a;
  const rest = isWhole && part.gt(side) ? part.sub(1) : part;
  return toRational(rest.gte(0) ? rest : rest.mul(side).div(side.sub(1)));
}

/** The cut negated, as `a·x ≤ b`. */
function cutRow(table: Table, { terms, side }: Cut): Row {
  const negative = (number: string): Rational => toRational(toRational(number).neg());
  const entries = terms.map(
    ({ column, coefficient }) => [columnOf(table, column), negative(coefficient)] as const,
  );
  return rowOf(table.tableau.rows[0].cells.length, [[0, negative(side)], ...entries]);
}
