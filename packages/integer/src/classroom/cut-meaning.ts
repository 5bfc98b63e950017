// A cut is derived in a table's nonbasic columns, which are mostly slacks. This writes it in the model's variables.
import { type Rational, rational, toRational } from "@pivotkit/core";
import { gcd } from "@pivotkit/core/engine";
import { type Cut, entry, minusMultiple, normalised, type Row } from "@pivotkit/core/internal";
import { nameOf, partsOf, type Table } from "./table.ts";
import { commonDenominator } from "./whole-data.ts";

export class CutMeaning {
  readonly #variables: (ReturnType<typeof partsOf> & { name: string })[];
  /** For each column of the first table, whether it is `b` or part of a variable. */
  readonly #isKept: boolean[];
  /** For each slack, the `a·x ≤ b` that it is the slack of, in the columns that are kept. */
  readonly #definitions = new Map<string, Row>();

  constructor(first: Table, variableNames: readonly string[]) {
    const [costs, ...equations] = first.tableau.rows;
    this.#variables = variableNames.map((name) => ({ name, ...partsOf(first, name) }));
    const kept = new Set([0, ...this.#variables.flatMap(({ plus, minus }) => [plus, minus])]);
    this.#isKept = costs.cells.map((_, column) => kept.has(column));
    for (const row of equations) {
      const slack = row.cells.findIndex((cell, column) => cell !== 0n && !kept.has(column));
      if (slack > 0) this.#definitions.set(nameOf(first, slack), this.#keptPart(normalised(row, slack)));
    }
  }

  /** Takes the cut that is the last row of a table, and gives it in whole numbers with no common factor. */
  add(table: Table): Cut["inVariables"] {
    const cut = table.tableau.rows.at(-1) as Row;
    const slack = cut.cells.length - 1;
    let row = { ...this.#keptPart(cut), denominator: 1n };
    cut.cells.forEach((cell, column) => {
      const definition = this.#definitions.get(nameOf(table, column));
      if (cell && definition) row = minusMultiple(row, cell * row.denominator, definition);
    });
    row = { cells: row.cells, denominator: row.denominator * cut.denominator };
    this.#definitions.set(nameOf(table, slack), row);
    return this.#inVariables(row);
  }

  #keptPart({ cells, denominator }: Row): Row {
    return { cells: this.#isKept.map((isKept, column) => (isKept ? cells[column] : 0n)), denominator };
  }

  #inVariables(row: Row): Cut["inVariables"] {
    const { cells, denominator } = row;
    if (this.#variables.some(({ plus, minus }) => plus && minus && cells[plus] !== -cells[minus]))
      return undefined;
    let side = entry(row, 0);
    const coefficients = this.#variables.map(({ offset, plus, minus }) => {
      const coefficient = rational(plus ? cells[plus] : minus ? -cells[minus] : 0n, denominator);
      side = toRational(side.add(coefficient.mul(offset)));
      return coefficient;
    });
    const numbers = [side, ...coefficients];
    const factor = rational(
      commonDenominator(numbers),
      numbers.reduce((divisor, { n }) => gcd(divisor, n), 0n) || 1n,
    );
    const whole = (number: Rational): string => number.mul(factor).toFraction();
    const terms = this.#variables.map(({ name }, j): [string, string] => [name, whole(coefficients[j])]);
    return { terms: terms.filter(([, coefficient]) => coefficient !== "0"), side: whole(side) };
  }
}
