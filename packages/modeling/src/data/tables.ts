// Data as the expansion of a model takes it. All of it is plain, so that it can be stored or sent to a worker.
import type { Member, Numeric } from "@pivotkit/core";
import type { ExactNumber } from "../exact-number.ts";

/** A cell whose text is a number only by its file's conventions, as `1.234,5` is, or must not be taken for one. */
export interface WrittenCell {
  /** As it is written. */
  text: string;
  /** The number that it stands for. */
  value?: ExactNumber | undefined;
  /** Why it cannot be used as a number, as a sentence. */
  fault?: string | undefined;
}

/** `null` and `""` are empty. A string is a number if it spells a decimal or a fraction. */
export type DataCell = string | number | null | WrittenCell;

/** A CSV file or a sheet. */
export interface DataTable {
  /** Tells it from the other forms of data. */
  kind: "table";
  /** What a set or a parameter may be named as: the file's name without its extension, or the sheet's. */
  name: string;
  /** What messages call it, such as `km.csv` or `book.xlsx, sheet "km"`. */
  origin: string;
  /** The header, and then the rows below it. A short row ends in empty cells. */
  rows: readonly (readonly DataCell[])[];
  /** Where each of `rows` stands in the file, from 1. Default: 1, 2, 3, … */
  rowNumbers?: readonly number[] | undefined;
  /** Where each column stands in the file, from 1. Default: 1, 2, 3, … */
  columnNumbers?: readonly number[] | undefined;
  /** The workbook of a sheet. A sheet may give nothing, if another sheet of its workbook gives something. */
  book?: string | undefined;
}

/** A number, a member, a list or a table of them, or such values by key. */
export type DataValue =
  | Numeric
  | null
  | undefined
  | readonly DataValue[]
  | ReadonlySet<DataValue>
  | ReadonlyMap<Member, DataValue>
  | { readonly [key: string]: DataValue };

/** A value for each set or parameter, under its name. An array of records is a table under any key. */
export type DataValues = Readonly<Record<string, DataValue>>;

/** A JSON file, or values from the command line. */
export interface DataObject {
  /** Tells it from the other forms of data. */
  kind: "object";
  /** What messages call it, such as `flow.json` or `--set`. */
  origin: string;
  /** What it gives. */
  values: DataValues;
  /** Its values replace those of other sources, where they would otherwise clash. */
  overrides?: boolean | undefined;
}

/** A data file of GNU MathProg. */
export interface DataSection {
  /** Tells it from the other forms of data. */
  kind: "mathprog";
  /** What messages call it, such as `plan.dat`. */
  origin: string;
  /** The text of the file. */
  text: string;
}

/** One place that data comes from. */
export type DataSource = DataTable | DataObject | DataSection;

/** The data of a model: values by name, or a list of sources. */
export type ModelData = DataValues | readonly DataSource[];

/** The place of a cell, for a message: `km.csv, row 3, column 2`. Both positions count from 0 in `rows`. */
export function placeOfCell(table: DataTable, row: number, column: number): string {
  const [down, across] = [table.rowNumbers?.[row] ?? row + 1, table.columnNumbers?.[column] ?? column + 1];
  return `${table.origin}, row ${down}, column ${across}`;
}
