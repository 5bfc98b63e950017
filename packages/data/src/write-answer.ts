// An answer's values as a spreadsheet: a row for each variable, and a column for each subscript.
import { type Member, type Numeric, OptionError, type Result, toRational } from "@pivotkit/core";
import { type ValueTable, valueTables } from "@pivotkit/report/internal";
import { asText } from "./conventions.ts";
import { MAX_SHEET_ROWS } from "./limits.ts";

const LONGEST_SHEET_NAME = 31;
const COLUMN_WIDTHS = { least: 10, most: 40 };

/**
 * The values of an optimum, or of the best point found before a limit, as CSV. Each is the nearest double.
 * @throws OptionError if the result has no values.
 */
export async function writeCsv(result: Result<Numeric>): Promise<string> {
  const tables = tablesOf(result);
  const width = tables.reduce((most, { subscripts }) => Math.max(most, subscripts.length), 0);
  const columns = Array.from({ length: width }, (_, k) => k);
  const headings = columns.map((k) =>
    [...new Set(tables.flatMap(({ subscripts }) => subscripts[k] ?? []))].join(" / "),
  );
  const records = tables.flatMap(({ name, rows }) =>
    rows.map(({ index, value }) => [name, ...columns.map((k) => index[k] ?? ""), cellOf(value)]),
  );
  const { stringify } = await import("csv-stringify/browser/esm/sync");
  // Quotes keep a cell in one piece where a spreadsheet splits on another delimiter.
  const options = { cast: { string: asText }, quoted_match: /[;\t\r]/ };
  const text = stringify([distinct(["variable", ...headings, "value"]), ...records], options);
  // Without the mark, Excel reads UTF-8 as the local code page.
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

/**
 * The same values as an Excel workbook: a sheet for each indexed variable, one for the others, and a summary.
 * @throws OptionError if the result has no values, or too many for a sheet.
 */
export async function writeWorkbook(result: Result<Numeric>): Promise<Uint8Array> {
  const tables = tablesOf(result);
  const sheets = tables
    .filter(({ subscripts }) => subscripts.length > 0)
    .map(({ name, subscripts, rows }): [string, Member[][]] => [
      name,
      [distinct([...subscripts, "value"]), ...rows.map(({ index, value }) => [...index, cellOf(value)])],
    ]);
  const plain = tables.flatMap(({ name, subscripts, rows }) =>
    subscripts.length > 0 ? [] : [[name, cellOf(rows[0].value)]],
  );
  if (plain.length > 0) sheets.push(["Variables", [["variable", "value"], ...plain]]);
  sheets.push(["Summary", summaryOf(result)]);
  if (sheets.some(([, rows]) => rows.length > MAX_SHEET_ROWS))
    throw new OptionError(`A sheet holds at most ${MAX_SHEET_ROWS} rows. Save the values as CSV.`);

  const names = distinct(sheets.map(([name]) => sheetName(name)));
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const file = writeXlsxFile(
    sheets.map(([, [head, ...rows]], k) => ({
      sheet: names[k],
      data: [head.map((value) => ({ value, fontWeight: "bold" as const })), ...rows],
      columns: head.map((heading, column) => ({
        width: widthOf([heading, ...rows.map((row) => row[column])]),
      })),
      stickyRowsCount: 1,
    })),
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

function tablesOf(result: Result<Numeric>): ValueTable<Numeric>[] {
  if (result.status === "optimal" || (result.status === "limit" && result.best)) return valueTables(result);
  throw new OptionError(`A result with status ${result.status} has no values to save.`);
}

function summaryOf(result: Result<Numeric>): Member[][] {
  const objective =
    result.status === "optimal" ? result.objective : result.status === "limit" && result.best?.objective;
  return [
    ["result", "value"],
    ["status", result.relaxed ? `${result.status}, for the relaxation` : result.status],
    ["objective", cellOf(objective || 0)],
    ...("gap" in result && result.gap ? [["gap", result.gap]] : []),
    ["proved", result.exact ? "yes" : "no"],
  ];
}

/** A value that no double comes near is kept as text. */
function cellOf(value: Numeric): Member {
  const exact = toRational(value);
  const nearest = exact.valueOf();
  return Number.isFinite(nearest) && (nearest !== 0 || exact.n === 0n) ? nearest : exact.toString();
}

/** Leaves room for the number that {@link distinct} may add. */
function sheetName(name: string): string {
  const legal = name.replace(/[^\p{L}\p{N}_ .-]/gu, "_");
  return legal.length < LONGEST_SHEET_NAME - 3 ? legal : legal.slice(0, LONGEST_SHEET_NAME - 4);
}

/** Numbers each repeat, as in `towns`, `towns 2`. Spreadsheets pay no heed to case. */
function distinct(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name} ${count}`;
  });
}

function widthOf(cells: readonly Member[]): number {
  const longest = cells.reduce<number>(
    (most, cell) => Math.max(most, String(cell).length + 2),
    COLUMN_WIDTHS.least,
  );
  return Math.min(longest, COLUMN_WIDTHS.most);
}
