// What a table gives: parameters by column, a matrix, a set, or a list of single values.
import type { Atom } from "../expansion/atoms.ts";
import { DeclaredSet } from "../expansion/declared-set.ts";
import type { Evaluator } from "../expansion/evaluator.ts";
import { Parameter } from "../expansion/parameter.ts";
import { quote, type Span } from "../reading/source.ts";
import { faultAt, isBlank, memberOf, numberOf, type Supply, textOf, type Visit } from "./supply.ts";
import { type DataTable, placeOfCell } from "./tables.ts";

export type Receiver = DeclaredSet | Parameter;
export type Match = [receiver: Receiver, supply: Supply];

/** Finds the set or parameter that a header, a key or a file is named as. */
export type Lookup = (name: string) => Receiver | undefined;

/** For each row and column of a matrix, the parameter that it is headed as, if any. */
type Margins = Record<"rows" | "columns", (Parameter | undefined)[]>;

export function matchTable(table: DataTable, lookup: Lookup, evaluator: Evaluator): Match[] {
  return table.rows.length === 0 ? [] : new TableMatcher(table, lookup, evaluator).matches();
}

class TableMatcher {
  private readonly table: DataTable;
  private readonly lookup: Lookup;
  private readonly evaluator: Evaluator;

  constructor(table: DataTable, lookup: Lookup, evaluator: Evaluator) {
    this.table = table;
    this.lookup = lookup;
    this.evaluator = evaluator;
  }

  matches(): Match[] {
    const named = this.lookup(this.table.name);
    const columns = this.parameterColumns();
    const byColumn = columns.map(([parameter, column]): Match => [parameter, this.column(parameter, column)]);
    if (named instanceof DeclaredSet) return [[named, this.members(named, columns.length > 0)], ...byColumn];
    if (named?.width === 2 && !columns.some(([{ width }]) => width === 2)) return this.withMargins(named);
    const singles = this.singles();
    if (singles.length > 0 && columns.every(([{ width }]) => width === 0)) {
      this.warnOfStrangers();
      return singles;
    }
    // cost.csv needs no header that repeats its name, if it has only the keys and one more column.
    if (named && columns.length === 0 && this.table.rows[0].length === named.width + 1)
      return [[named, this.column(named, named.width, this.startsWithValue(named.width) ? 0 : 1)]];
    if (byColumn.length === 0) this.warnOfMissingKeys();
    return byColumn;
  }

  private startsWithValue(column: number): boolean {
    return typeof numberOf(this.table.rows[0][column]) !== "object";
  }

  /** A column among the keys is a key, whatever its header. */
  private parameterColumns(): [Parameter, number][] {
    const found = this.table.rows[0].flatMap((header, column): [Parameter, number][] => {
      const parameter = this.lookup(textOf(header));
      return parameter instanceof Parameter && column >= parameter.width ? [[parameter, column]] : [];
    });
    const keys = found.reduce((most, [{ width }]) => Math.max(most, width), 0);
    return found.filter(([, column]) => column >= keys);
  }

  private column(parameter: Parameter, column: number, firstRow = 1): Supply {
    const { table } = this;
    const { width, declaration } = parameter;
    const forEach = (visit: Visit): void => {
      let row = firstRow;
      const locate = (part: number): string => placeOfCell(table, row, part < width ? part : column);
      for (; row < table.rows.length; row++) {
        const cells = table.rows[row];
        const isEmpty = isBlank(cells[column]) && cells.slice(0, width).every(isBlank);
        if (!isEmpty) visit(this.keyOf(row, width, declaration.label), cells[column], locate);
      }
    };
    return { origin: table.origin, forEach };
  }

  /** A column beside a matrix, or a row below it, may be a parameter of its own, as supply and demand are. */
  private withMargins(named: Parameter): Match[] {
    const { rows } = this.table;
    const marginOf = (heading: unknown, position: number): Parameter | undefined => {
      const parameter = position > 0 ? this.lookup(textOf(heading)) : undefined;
      return parameter instanceof Parameter && parameter.width === 1 ? parameter : undefined;
    };
    const margins = {
      rows: rows.map(([heading], row) => marginOf(heading, row)),
      columns: rows[0].map(marginOf),
    };
    const parameters = new Set([named, ...margins.columns, ...margins.rows]);
    return [...parameters].flatMap((each): Match[] =>
      each ? [[each, this.matrix(each, named, margins)]] : [],
    );
  }

  /** The cells of the matrix `named`, or of one of its margins, which has the keys of one side only. */
  private matrix(parameter: Parameter, named: Parameter, margins: Margins): Supply {
    const { table } = this;
    const { label } = parameter.declaration;
    const forEach = (visit: Visit): void => {
      const across = table.rows[0].map((header) => memberOf(header, this.evaluator.words));
      let [row, column] = [1, 1];
      const locate = (part: number): string => {
        if (part === parameter.width) return placeOfCell(table, row, column);
        return part === 0 && !margins.rows[row] ? placeOfCell(table, row, 0) : placeOfCell(table, 0, column);
      };
      for (; row < table.rows.length; row++) {
        const cells = table.rows[row];
        if (cells.every(isBlank)) continue;
        const [down] = this.keyOf(row, 1, label);
        for (column = 1; column < Math.max(cells.length, across.length); column++) {
          const [ofRow, ofColumn, over] = [margins.rows[row], margins.columns[column], across[column]];
          // Where two margins meet is at most a total.
          if ((ofRow && ofColumn) || (ofRow ?? ofColumn ?? named) !== parameter) continue;
          if (over !== undefined)
            visit(parameter === named ? [down, over] : [ofRow ? over : down], cells[column], locate);
          else if (!isBlank(cells[column]))
            throw faultAt(locate(parameter.width), label, "This value has no key above it.");
        }
      }
    };
    const isDown = margins.columns.includes(parameter);
    return { origin: table.origin, forEach, ...(!isDown && { headerPart: parameter.width - 1 }) };
  }

  private members({ dimension, declaration }: DeclaredSet, hasHeader: boolean): Supply {
    const { table } = this;
    const forEach = (visit: Visit): void => {
      let row = 1;
      const locate = (part: number): string => placeOfCell(table, row, part);
      for (; row < table.rows.length; row++)
        if (!table.rows[row].every(isBlank))
          visit(this.keyOf(row, dimension, declaration.label), undefined, locate);
    };
    const heading = table.rows[0]
      .slice(0, dimension)
      .flatMap((cell) => memberOf(cell, this.evaluator.words) ?? []);
    return { origin: table.origin, forEach, ...(!hasHeader && heading.length === dimension && { heading }) };
  }

  /** Names down the first column and their values in the second. The first row may be one of them. */
  private singles(): Match[] {
    const { table } = this;
    return table.rows.flatMap((cells, row): Match[] => {
      const parameter = this.lookup(textOf(cells[0]));
      if (!(parameter instanceof Parameter) || parameter.width > 0 || isBlank(cells[1])) return [];
      if (row === 0 && this.lookup(textOf(cells[1]))) return [];
      const forEach = (visit: Visit): void => visit([], cells[1], () => placeOfCell(table, row, 1));
      return [[parameter, { origin: table.origin, forEach }]];
    });
  }

  /** A misspelt name would leave the model's own value in force. */
  private warnOfStrangers(): void {
    const { table, evaluator } = this;
    for (const [row, [cell, value]] of table.rows.entries()) {
      const name = textOf(cell);
      if (this.lookup(name) || typeof numberOf(value) === "object") continue;
      const message = `${placeOfCell(table, row, 0)}: ${quote(name)} is no parameter of the model.`;
      evaluator.source.warn("unused data", undefined, message, evaluator.suggestion(name));
    }
  }

  private warnOfMissingKeys(): void {
    const { table, evaluator } = this;
    const column = table.rows[0].findIndex((header) => this.lookup(textOf(header)) instanceof Parameter);
    if (column < 0) return;
    const message = `${placeOfCell(table, 0, column)}: This parameter's column stands among the keys, so it is not read.`;
    evaluator.source.warn("unused data", undefined, message, "Put a column for each subscript before it.");
  }

  private keyOf(row: number, width: number, declaration: Span): Atom[] {
    const key: Atom[] = [];
    for (let column = 0; column < width; column++) {
      const member = memberOf(this.table.rows[row][column], this.evaluator.words);
      if (member === undefined)
        throw faultAt(placeOfCell(this.table, row, column), declaration, "This key is empty.");
      key.push(member);
    }
    return key;
  }
}
